// Runs the script on standard input in XS, and prints what it passes to `issueCommand`. This is a process of its own
// because xsnap's library freezes Node's built-in objects.
import "@endo/init";
import { spawn } from "node:child_process";
import { type } from "node:os";
import { text } from "node:stream/consumers";
import { xsnap } from "@agoric/xsnap";

const engine = await xsnap({
	os: type(),
	spawn,
	fs: {},
	stderr: "inherit",
	meteringLimit: 0,
	async handleCommand(message) {
		process.stdout.write(message);
		return new Uint8Array(0);
	},
});
await engine.evaluate(await text(process.stdin));
await engine.close();
