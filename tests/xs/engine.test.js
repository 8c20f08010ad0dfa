import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

describe("the driver and the emulator inside XS", function () {
	this.timeout(120_000);
	let library;

	before(async function () {
		this.timeout(20 * 60_000);
		if (!existsSync(here("node_modules/@agoric/xsnap/xsnap-native/xsnap/build/bin"))) {
			console.log("    compiling XS, which needs a C compiler and make");
			execSync("npm ci --no-audit --no-fund", { cwd: here("."), stdio: ["ignore", "ignore", "inherit"] });
		}
		const { outputFiles } = await build({
			entryPoints: [here("support/scenarios.js")],
			alias: {
				hd44780: here("../../modules/display/lcd.ts"),
				"hd44780/platform": here("support/platform.js"),
				...Object.fromEntries(
					["emulator", "panel", "widgets"].map((name) => [`hd44780/${name}`, here(`../../modules/${name}.ts`)]),
				),
			},
			bundle: true,
			globalName: "library",
			target: "es2022",
			tsconfigRaw: {},
			write: false,
		});
		library = `"use strict"; ${outputFiles[0].text}`;
	});

	/** Runs a scenario in XS, and checks that Node gives the same glass, glyphs, traffic and nanosecond. */
	function inXS(name, input = {}) {
		const result = `JSON.stringify(library.scenarios.${name}(${JSON.stringify(input)}))`;
		const script = `${library}; issueCommand(new TextEncoder().encode(${result}).buffer);`;
		const fromXS = JSON.parse(execFileSync(process.execPath, [here("support/evaluate.js")], { input: script }));
		assert.deepEqual(fromXS, JSON.parse(runInNewContext(`${library}; ${result}`)));
		return fromXS;
	}

	const rows = ["21°Cäö", "second", "third", "fourth"];

	for (const [bus, options, lcdOptions] of [
		["the 4-bit bus, with fast pins and a slow chip", { ioCost: 20, oscillator: 175, variant: "clone" }],
		["the 8-bit bus", { powerOn: "random" }, { gpio: { data: [6, 7, 8, 9, 18, 19, 20, 21] } }],
		["a 40x4", { columns: 40 }, { gpio: { enable2: 26 } }],
		["a bus that polls BF, across the clock's wrap", { microseconds: -45_000 }, { polling: true, gpio: { rw: 22 } }],
		["a PCF8574", { bus: "pcf8574" }],
		["an MCP23008", { bus: "mcp23008" }],
	])
		it(`show text over ${bus}`, () => {
			const result = inXS("text", { options, lcdOptions, rows });
			assert.deepEqual([result.rows, result.rules], [rows, []]);
		});

	it("draw what the ROM lacks into CGRAM, a cell to a character", () => {
		const result = inXS("text", { rows: ["Žilina c\u030c č", "ц 👩‍🔬 🔔 \ud800!"] });
		assert.match(result.rows[0], /^[₀-₇]ilina ([₀-₇]) \1$/);
		assert.match(result.rows[1], /^[₀-₇] \? [₀-₇] \?!$/);
	});

	it("catch a driver that is too quick for its chip", () => {
		assert.ok(inXS("text", { options: { oscillator: 20 }, rows }).rules.includes("busy"));
	});

	it("draw widgets", () => {
		assert.match(inXS("widgets").rows[2], /^█{10}[₀-₇]$/);
	});

	for (const bus of [undefined, "pcf8574"])
		it(`heal after noise and a brown-out, over ${bus ?? "gpio"}`, () => {
			assert.deepEqual(inXS("healing", { options: { bus } }).rows, ["still", "here", "", ""]);
		});

	it("debounce a button and sound the piezo", () => {
		const result = inXS("frontPanel");
		assert.deepEqual([result.rows[0], result.tones], ["down", [2000]]);
	});
});
