import type { View, ViolationView } from "../protocol.js";
import { on } from "./connection.js";
import { find, html, svg, whileOpen } from "./dom.js";
import { seconds, span } from "./format.js";

const STEP_WIDTH = 52;
const ROW_HEIGHT = 20;
const SWING = 12;

/**
 * One waveform spans nanoseconds and milliseconds, so it is not to scale: each change gets the same width, and the
 * time between two changes is written under them.
 */
function drawWaveform({ waveform: { signals, changes }, time, measured }: ViolationView): HTMLElement {
	const xOf = (index: number): number => index * STEP_WIDTH;
	const bottom = signals.length * ROW_HEIGHT + 6;
	const width = xOf(changes.length);

	const traces = signals.map(([, mask], row) => {
		const low = (row + 1) * ROW_HEIGHT;
		const steps = changes.map(({ levels }, index) => `${levels & mask ? low - SWING : low}H${xOf(index + 1)}`);
		return svg("path", { d: `M0 ${steps.join("V")}` });
	});
	const gaps = changes.slice(1).map((change, index) => {
		const place = { x: xOf(index + 0.5), y: bottom + 14, "text-anchor": "middle" };
		return svg("text", place, span(change.time - changes[index].time));
	});

	const lastChangeBy = (moment: number): number =>
		Math.max(
			0,
			changes.findLastIndex((change) => change.time <= moment),
		);
	const from = xOf(lastChangeBy(time - (measured ?? 0)));
	const fault = svg("rect", { x: from - 2, y: 0, width: xOf(lastChangeBy(time)) - from + 4, height: bottom });

	const label = `Waveform of ${signals.map(([name]) => name).join(", ")} around the violation`;
	const size = { width, height: bottom + 20, viewBox: `0 0 ${width} ${bottom + 20}` };
	const names = signals.map(([name], row) => svg("text", { y: (row + 1) * ROW_HEIGHT - 2 }, name));
	const picture = svg("svg", { ...size, role: "img", "aria-label": label }, fault, ...traces, ...gaps);
	return html(
		"div",
		{ class: "waveform" },
		svg("svg", { width: 28, height: bottom, "aria-hidden": "true" }, ...names),
		html("div", { tabindex: 0 }, picture),
	);
}

function describe(violation: ViolationView, open: boolean): HTMLElement {
	const summary = html("summary", {}, violation.rule, html("time", {}, seconds(violation.time)));
	if (violation.afterFault) summary.append(html("span", { class: "count" }, "after an injected fault"));
	return html("details", open ? { open: "" } : {}, summary, html("p", {}, violation.message), drawWaveform(violation));
}

export function setUpViolations(): void {
	const list = html("div");
	const hint = html("p", { class: "hint" });
	find("#violations .content").append(list, hint);
	let shown: string[] = [];

	const draw = ({ count, first }: View["violations"]): void => {
		// Entries that are already there stay as they are, open or closed.
		const keys = first.map((violation) => JSON.stringify(violation));
		for (const [index, violation] of first.entries()) {
			if (keys[index] === shown[index]) continue;
			const old = list.children[index] as HTMLDetailsElement | undefined;
			if (old) old.replaceWith(describe(violation, old.open));
			else list.append(describe(violation, index === 0));
		}
		while (list.children.length > first.length) list.lastElementChild?.remove();
		shown = keys;
		hint.textContent = count > first.length ? `These are the first ${first.length}.` : "";
		if (count === 0) hint.textContent = "The app has kept every rule of the datasheet so far.";
	};

	on("violations", whileOpen("#violations", draw));
	on("violations", ({ count }) => {
		const badge = find("#violations .count");
		badge.textContent = count === 0 ? "none" : count.toLocaleString("en");
		badge.classList.toggle("alarm", count > 0);
	});
}
