import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { replay, replayFile, run, scratch } from "./support.js";
import { Waves } from "./waves.js";

const counter = (options = "") =>
	scratch(
		"ts",
		`import LCD from "hd44780";
		import { displayOptions } from "hd44780/wiring";
		import Timer from "timer";
		const lcd = new LCD({ ...displayOptions(), ${options} });
		let count = 0;
		Timer.repeat(() => lcd.show(["Žilina " + ++count, "21°C", "three", "čtyři"].slice(0, lcd.rows)), 100);`,
	);

describe("run --vcd, replayed, gives the same glass and violations", () => {
	const cases = [
		["on four lines", {}],
		["on eight", { board: ["--wire", "data=6,7,8,9,18,19,20,21"] }],
		["on a 40x4", { panel: ["--size", "40x4", "--rom", "A02"] }],
		["through a PCF8574", { board: ["--bus", "pcf8574"] }],
		["through an MCP23008", { board: ["--bus", "mcp23008"] }],
		["with the busy flag polled", { board: ["--wire", "rw=22"], options: "polling: true, heal: true" }],
		["with pins that take 20 ns", { board: ["--io-cost", "20"] }],
		["from a failed reset", { panel: ["--power-on", "random", "--seed", "2"] }],
		["from the middle of a byte", { panel: ["--power-on", "mid-byte"] }],
		["on a chip that is too slow for the driver", { panel: ["--oscillator", "100"], status: 1 }],
	];
	for (const [name, { panel = [], board = [], options, status = 0 }] of cases) {
		it(name, async () => {
			const vcd = scratch("vcd");
			const live = await run(counter(options), "--for", "1s", "--json", "--vcd", vcd, ...panel, ...board);
			const replayed = await replayFile(vcd, "--json", ...panel);
			assert.equal(live.status, status);
			if (status === 0) assert.match(live.rows[0], /^Žilina \d/);
			for (const key of ["status", "rows", "codes", "cgram", "violations", "violationCount", "instructionCount"]) {
				assert.deepEqual(replayed[key], live[key], key);
			}
		});
	}
});

it("run --vcd keeps the order of edges that take no time", async () => {
	const app = scratch(
		"ts",
		`import Timer from "timer";
		const [rs, enable] = [16, 17].map((pin) => new device.io.Digital({ pin, mode: device.io.Digital.Output }));
		Timer.delay(50);
		for (const level of [1, 0]) for (const pin of [enable, rs]) pin.write(level);`,
	);
	const vcd = scratch("vcd");
	const live = await run(app, "--for", "1s", "--json", "--io-cost", "0", "--vcd", vcd);
	assert.deepEqual(live.rules, ["address-hold", "enable-width"]);
	assert.deepEqual((await replayFile(vcd, "--json")).violations, live.violations);
});

describe("replay", () => {
	const hello = new Waves().hello();

	it("--list gives each instruction with its time, and each violation in its place", async () => {
		const capture = scratch("vcd", new Waves().start().send(0xc3).print("A", { width: 400 }).vcd());
		const lines = (await replayFile(capture, "--list")).stdout.split("\n");
		const from = lines.findIndex((line) => line.includes("C3"));
		assert.match(lines[from], /^ +0\.057617 s {2}C3 {2}set DDRAM address 0x43$/);
		assert.match(lines[from + 1], /!! {2}enable-width: E was high for 400 ns/);
		assert.match(lines[from + 3], /41 {2}write 0x41 "A"$/);
	});

	it("--list --json has every instruction, however many", async () => {
		const { instructions, glass } = await replay(new Waves().start().print("x".repeat(5000)).vcd(), "--list");
		assert.equal(instructions.filter(({ name }) => name === "write").length, 5000);
		assert.equal(glass[0], "x".repeat(16));
	});

	it("--for shows the glass as it was at that time", async () => {
		const capture = new Waves().start().print("before").wait(1e9).send(0x80).print("after!").vcd();
		assert.deepEqual((await replay(capture, "--for", "500ms")).glass, ["before", ""]);
	});

	it("--vcd writes the capture again under the pins' own names, and no finer than it was", async () => {
		const tidy = scratch("vcd");
		const capture = new Waves({ width: 460 }).hello().sigrok(4, { RS: "probe" });
		await replay(capture, "--map", "RS=probe", "--vcd", tidy);
		const { glass, rules } = await replayFile(tidy, "--json");
		assert.deepEqual([glass, rules], [["Hello", "world"], []]);
	});

	it("never writes over its input", async () => {
		const capture = scratch("vcd", hello.vcd());
		assert.match((await replayFile(capture, "--vcd", capture)).refusal, /already uses it/);
		assert.equal(readFileSync(capture, "utf8"), hello.vcd());
	});
});

describe("--png", () => {
	const GLYPH = [1, 2, 4, 8, 16, 21, 10, 31];
	const waves = new Waves()
		.start()
		.send(0x40)
		.print(String.fromCharCode(...GLYPH))
		.send(0xcf)
		.print("\0");

	async function picture(...flags) {
		const file = scratch("png");
		await replay(waves.vcd(), "--png", file, ...flags);
		const { width, height, data } = PNG.sync.read(readFileSync(file));
		// Cells are 36 by 61 pixels and dots 6 by 7, from (115, 120).
		const green = (x, y) => data[((120 + 61 + y * 7 + 3) * width + 115 + 15 * 36 + x * 6 + 2) * 4 + 1];
		const rowOf = (y) => [0, 1, 2, 3, 4].reduce((row, x) => row * 2 + (green(x, y) < 128 ? 1 : 0), 0);
		return { width, height, darkDots: GLYPH.map((_, y) => rowOf(y)) };
	}

	it("draws the last cell dot for dot, dark on green or light on blue", async () => {
		assert.deepEqual((await picture()).darkDots, GLYPH);
		assert.deepEqual(
			(await picture("--color", "Blue")).darkDots,
			GLYPH.map((row) => row ^ 31),
		);
	});

	it("grows with the panel", async () => {
		const { width, height } = await picture("--size", "20x4");
		assert.deepEqual([width, height], [944, 479]);
	});

	it("is written by run too", async () => {
		const file = scratch("png");
		await run(counter(), "--for", "1s", "--png", file);
		assert.equal(PNG.sync.read(readFileSync(file)).width, 800);
	});
});

describe("an output file", () => {
	it("in a folder that does not exist is refused before the run", async () => {
		const vcd = scratch("vcd");
		const { refusal } = await run(counter(), "--for", "1s", "--vcd", vcd, "--png", join(scratch("d"), "a.png"));
		assert.match(refusal, /a\.png: there is no such folder/);
		assert.equal(existsSync(vcd), false);
	});

	it("is left as it was when the app does not compile", async () => {
		const vcd = scratch("vcd", "earlier");
		assert.equal((await run(scratch("ts", "let = ;"), "--for", "1s", "--vcd", vcd)).status, 2);
		assert.equal(readFileSync(vcd, "utf8"), "earlier");
	});
});
