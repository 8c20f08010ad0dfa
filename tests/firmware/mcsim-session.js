// Runs a build in Moddable's simulator on a display of its own, and sees and touches it as a user would.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";

const PATIENCE = 60_000;

/** Why the simulator cannot be run here; undefined if it can. */
export function missingTool() {
	const tool = ["mcsim", "Xvfb", "xdotool", "stdbuf"].find((name) => spawnSync("which", [name]).status !== 0);
	return tool && `${tool} is not on the PATH`;
}

async function stop(child) {
	if (child.exitCode !== null || child.signalCode !== null) return;
	child.kill();
	await once(child, "exit");
}

export async function startSimulator(library) {
	// The simulator keeps its own and the app's preferences under the home folder.
	const home = mkdtempSync(join(tmpdir(), "hd44780-mcsim-"));
	mkdirSync(join(home, ".config"));
	const xvfbArguments = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1024x768x24", "-fbdir", home];
	const xvfb = spawn("Xvfb", xvfbArguments, { stdio: ["ignore", "pipe", "ignore"] });
	const [display] = await once(createInterface(xvfb.stdout), "line");
	const env = {
		PATH: process.env.PATH,
		HOME: home,
		DISPLAY: `:${display}`,
		// With a session bus, a simulator that is already open would take over.
		DBUS_SESSION_BUS_ADDRESS: "disabled:",
		NO_AT_BRIDGE: "1",
	};
	const devices = join(process.env.MODDABLE, "build/simulators");
	const mcsim = spawn("stdbuf", ["-oL", "mcsim", devices, library], { env, stdio: ["ignore", "pipe", "pipe"] });
	const lines = [];
	const arrivals = [];
	for (const stream of [mcsim.stdout, mcsim.stderr])
		createInterface(stream).on("line", (line) => {
			lines.push(line);
			arrivals.push(Date.now());
		});

	/** Polls until `look` returns something. */
	async function until(what, look) {
		for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await setTimeout(50)) {
			const found = look();
			if (found) return found;
			if (lines.some((line) => line.startsWith("XS abort"))) break;
		}
		throw new Error(`The simulator never showed ${what}. Its last output:\n${lines.slice(-15).join("\n")}`);
	}

	let seen = 0;
	return {
		lines,
		until,
		/** The next line of output that matches, after the last that was waited for. */
		traced: (pattern) =>
			until(pattern, () => {
				const index = lines.findIndex((line, at) => at >= seen && pattern.test(line));
				seen = index < 0 ? seen : index + 1;
				return lines[index];
			}),
		/** Waits for a line that has not come yet, and returns when it came. */
		nextLine(pattern) {
			const start = lines.length;
			return until(pattern, () => arrivals[lines.findIndex((line, at) => at >= start && pattern.test(line))]);
		},
		/** Xvfb keeps the screen in an XWD file: a header, a colour table and 32-bit pixels. */
		screenshot() {
			const xwd = readFileSync(join(home, "Xvfb_screen0"));
			const [width, height, bytesPerLine] = [16, 20, 48].map((offset) => xwd.readUInt32BE(offset));
			const pixels = xwd.readUInt32BE(0) + 12 * xwd.readUInt32BE(76);
			const at = (x, y) => [2, 1, 0].map((byte) => xwd[pixels + y * bytesPerLine + 4 * x + byte]);
			return { width, height, at };
		},
		click({ x, y }) {
			const steps = ["mousemove", x, y, "mousedown", 1, "sleep", 0.2, "mouseup", 1, "sleep", 0.1];
			execFileSync("xdotool", steps.map(String), { env });
		},
		async close() {
			await stop(mcsim);
			await stop(xvfb);
			rmSync(home, { recursive: true, force: true });
		},
	};
}
