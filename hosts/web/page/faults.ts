import { on, send } from "./connection.js";
import { find, html } from "./dom.js";

export function setUpFaults(): void {
	on("board", ({ faults }) => {
		const buttons = faults.map(({ name, label, effect }) => {
			const button = html("button", { type: "button", title: effect }, label);
			button.addEventListener("click", () => {
				send({ type: "fault", name });
				find("#faults .hint").textContent = effect;
			});
			return button;
		});
		find("#faults fieldset").replaceChildren(...buttons);
	});
}
