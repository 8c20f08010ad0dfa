import type { View } from "../protocol.js";
import { on } from "./connection.js";
import { find, html, whileOpen } from "./dom.js";
import { seconds } from "./format.js";

function drawInstructions({ latest }: View["instructions"]): void {
	const rows = latest.map(({ time, line }) => html("div", {}, html("time", {}, seconds(time)), line));
	find("#instructions .log").replaceChildren(...rows.reverse());
}

function drawOutput(output: string): void {
	const log = find("#output .log");
	const following = log.scrollTop + log.clientHeight >= log.scrollHeight - 8;
	log.textContent = output || "What the app passes to trace() shows here.";
	if (following) log.scrollTop = log.scrollHeight;
}

export function setUpLogs(): void {
	on("instructions", whileOpen("#instructions", drawInstructions));
	on("instructions", ({ count }) => {
		find("#instructions .count").textContent = count.toLocaleString("en");
	});
	on("output", whileOpen("#output", drawOutput));
	on("output", (output) => {
		find("#output .count").textContent = output.trimEnd().split("\n").pop()?.slice(0, 80) ?? "";
	});
}
