import type { Command, View } from "../protocol.js";

const events = new EventSource("events");
let sending: Promise<unknown> = Promise.resolve();

export function on<Part extends keyof View>(part: Part, show: (value: View[Part]) => void): void {
	events.addEventListener(part, (event) => show(JSON.parse(event.data)));
}

export function onConnection(show: (connected: boolean) => void): void {
	events.addEventListener("open", () => show(true));
	events.addEventListener("error", () => show(false));
}

/** Commands go one after another, so that a button's release never overtakes its press. */
export function send(command: Command): void {
	const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(command) };
	// A lost connection already shows, through the event stream.
	sending = sending.then(() => fetch("command", { ...request, keepalive: true })).catch(() => undefined);
}
