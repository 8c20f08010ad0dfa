import assert from "node:assert/strict";
import fc from "fast-check";
import { replay } from "./support.js";
import { EIGHT_BIT, FOUR_BIT, Waves } from "./waves.js";

const HELLO = ["Hello", "world"];

describe("replay: an exact capture gets every violation", () => {
	for (const [rule, timing] of [
		["enable-width", { width: 449 }],
		["enable-width", { setUp: 100, width: 400, hold: 100, rest: 600, instruction: 50_000 }],
		["enable-cycle", { setUp: 100, width: 500, hold: 100, rest: 200 }],
		["address-setup", { setUp: 59 }],
		["address-setup", { setUp: 0 }],
		["data-setup", { dataAfter: 326 }],
		["busy", { instruction: 36_000 - 1290 }],
	]) {
		it(`${rule}, with ${JSON.stringify(timing)}`, async () => {
			const { rules, status } = await replay(new Waves(timing).hello().vcd());
			assert.equal(rules[0], rule);
			assert.equal(status, 1);
		});
	}

	it("one short pulse among good ones, where every time is a round number", async () => {
		const waves = new Waves({ setUp: 100, width: 500, hold: 100, rest: 600, instruction: 50_000 }).hello();
		const { violations } = await replay(waves.pulse(0x80, { width: 400 }).pulse(0).vcd());
		assert.deepEqual(
			violations.map(({ rule, measured }) => [rule, measured]),
			[["enable-width", 400]],
		);
	});

	it("and none at the very limits", async () => {
		const limits = { setUp: 60, width: 450, hold: 20, rest: 470, dataAfter: 255, instruction: 36_000 };
		assert.deepEqual((await replay(new Waves(limits).hello().vcd({ tick: 0.001, timescale: "1 ps" }))).rules, []);
	});

	it("a write during the chip's own reset", async () => {
		const { violations } = await replay(new Waves().hello().from(49e6).vcd());
		assert.match(violations[0].message, /after power-on/);
	});
});

describe("replay: a sampled capture", () => {
	const legal = fc.record({
		pins: fc.constantFrom(FOUR_BIT, EIGHT_BIT),
		setUp: fc.integer({ min: 60, max: 200 }),
		hold: fc.constant(20),
		rest: fc.integer({ min: 470, max: 600 }),
		instruction: fc.integer({ min: 37_000, max: 38_000 }),
	});

	it("of a driver that keeps the rules has no violation, at any rate that sees its pulses", async () => {
		const rate = fc.constantFrom(0.1, 0.5, 1, 2, 3, 4, 8, 10, 12, 16, 24, 50, 100);
		await fc.assert(
			fc.asyncProperty(legal, rate, fc.boolean(), async (timing, megahertz, late) => {
				const period = Math.ceil(1000 / megahertz);
				const width = Math.max(450, period) + (late ? 2 * period : 0);
				const dataAfter = late ? width - 195 : undefined;
				const waves = new Waves({ ...timing, width, dataAfter, rest: Math.max(timing.rest, period) }).hello();
				const { glass, rules } = await replay(waves.sigrok(megahertz));
				assert.deepEqual([glass, rules], [HELLO, []]);
			}),
			{ seed: 1, numRuns: 50 },
		);
	});

	for (const [megahertz, width] of [
		[1, 1500],
		[4, 460],
		[10, 460],
		[24, 451],
	]) {
		it(`that does not state its ${megahertz} MHz is recognised by its edges`, async () => {
			const waves = new Waves({ width, setUp: 61, rest: 1100 }).hello().sampled(1000 / megahertz);
			const { glass, rules, notes } = await replay(waves.vcd());
			assert.deepEqual([glass, rules], [HELLO, []]);
			assert.match(notes[0], new RegExp(`spacing of its edges, .* ${megahertz} MHz`));
			assert.equal((await replay(waves.vcd(), "--sample-rate", "exact")).status, 1);
		});
	}

	it("is as coarse as its timescale", async () => {
		const waves = new Waves({ width: 1500, rest: 1100 }).hello().sampled(1000);
		assert.deepEqual((await replay(waves.vcd({ tick: 1000, timescale: "1 us" }))).rules, []);
	});

	it("still gets the violations that no sampling could explain", async () => {
		assert.deepEqual((await replay(new Waves({ width: 400 }).hello().sigrok(24))).rules, ["enable-width"]);
		const hasty = new Waves({ width: 1500, rest: 1500 }).start().send(0x01).print("Hello");
		assert.deepEqual((await replay(hasty.sigrok(1))).rules, ["busy"]);
	});

	it("keeps a real violation that also puts the nibbles out of step", async () => {
		const waves = new Waves({ width: 1000, rest: 60_000 }).start().send(0x01, { instruction: 1_430_000 });
		const { rules } = await replay(waves.print("Hello").send(0xc0).print("world").sigrok(1));
		assert.deepEqual(rules.slice(0, 2), ["busy", "nibble-order"]);
	});

	it("that missed pulses, or the gaps between them, says so and blames the driver for nothing", async () => {
		const missing = fc.record({
			width: fc.integer({ min: 450, max: 3000 }),
			rest: fc.integer({ min: 400, max: 3000 }),
		});
		await fc.assert(
			fc.asyncProperty(missing, fc.constantFrom(0.5, 1, 2), async (timing, megahertz) => {
				const { glass, rules, notes } = await replay(new Waves(timing).hello().sigrok(megahertz));
				assert.deepEqual(rules, []);
				if (!/others may be missing|never pulses/.test(notes.join())) assert.deepEqual(glass, HELLO);
			}),
			{ seed: 1, numRuns: 60 },
		);
	});

	it("takes its rate from --sample-rate, as people type it", async () => {
		const capture = new Waves({ width: 400 }).hello().vcd();
		for (const rate of ["10MHz", "10 MS/s", "10m", "10000000"]) {
			assert.equal((await replay(capture, "--sample-rate", rate)).status, 0);
		}
		assert.match((await replay(capture, "--sample-rate", "24")).refusal, /"24" is not a rate .* such as 24MHz/);
	});
});

describe("replay: a capture that begins late", () => {
	const running = (options) => new Waves(options).start().print("lost").send(0x83).print("lost too");

	it("shows what follows, from any moment, on either bus and at any pace", async () => {
		const pace = fc.constantFrom({}, { setUp: 90_000, width: 90_000, rest: 90_000, instruction: 0 });
		await fc.assert(
			fc.asyncProperty(fc.constantFrom(FOUR_BIT, EIGHT_BIT), pace, fc.nat(30), async (pins, timing, back) => {
				const waves = running({ pins, ...timing });
				const [begin] = waves.changes.at(-1 - back);
				waves.send(0xc2).print("Hello").send(0x80).print("All of row one");
				const { glass, rules } = await replay(waves.from(begin + 1).vcd());
				assert.deepEqual([glass, rules], [["All of row one", "  Hello"], []]);
			}),
			{ seed: 1, numRuns: 80 },
		);
	});

	it("finds the nibble phase in text alone, at an even pace", async () => {
		const waves = new Waves({ width: 90_000, rest: 90_000, instruction: 0 })
			.pulse(0x10, { RS: 1 })
			.print("Hello, world");
		const { glass, notes } = await replay(waves.vcd());
		assert.equal(glass[0], "Hello, world");
		assert.match(notes.join(), /middle of a byte.*Text comes before any address/);
	});

	it("may keep times that count from a power-on a month ago", async () => {
		const { glass, rules } = await replay(
			new Waves()
				.wait(30 * 86_400e9)
				.send(0xc0)
				.print("world")
				.vcd(),
		);
		assert.deepEqual([glass, rules], [["", "world"], []]);
	});

	it("may have been triggered by start-up, unless --power-on says otherwise", async () => {
		const capture = new Waves()
			.hello()
			.from(50e6 + 200)
			.sigrok(24);
		const { glass, rules } = await replay(capture);
		assert.deepEqual([glass, rules], [HELLO, []]);
		assert.equal((await replay(capture, "--power-on", "reset")).rules[0], "busy");
	});

	it("does not blame a read for an address that was set before it began", async () => {
		const waves = new Waves().send(0x41, { RS: 1, RW: 1 }).send(0x80).print("Hello");
		const { glass, rules } = await replay(waves.vcd());
		assert.deepEqual([glass[0], rules], ["Hello", []]);
	});

	it("still gets its violations", async () => {
		assert.deepEqual((await replay(new Waves({ width: 400 }).send(0x80).print("Hi").vcd())).rules, ["enable-width"]);
	});
});

describe("replay: a driver that polls the busy flag", () => {
	const polling = (status) =>
		new Waves().start().send(0x01, { instruction: 1e6 }).send(status, { RW: 1, instruction: 0 }).print("A").vcd();

	it("is believed when the capture shows a quicker chip ready", async () => {
		const { glass, rules } = await replay(polling(0x00));
		assert.deepEqual([glass[0], rules], ["A", []]);
	});

	it("is caught when it writes although the flag was high", async () => {
		assert.deepEqual((await replay(polling(0x80))).rules, ["busy"]);
	});
});
