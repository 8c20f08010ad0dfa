import assert from "node:assert/strict";
import LCD from "hd44780";
import { createBoard } from "hd44780/testing";

function showing(rows, options) {
	const board = createBoard(options);
	const gpio = { io: board.device.io, rs: 16, enable: 17, data: [18, 19, 20, 21] };
	const lcd = new LCD({ columns: 16, rows: 2, rom: options?.rom, gpio });
	lcd.show(rows);
	return { board, lcd };
}

describe("reading the glass in a test", () => {
	for (const rom of ["A00", "A02"])
		it(`names the font's glyphs by their dots, on ${rom}`, () => {
			const { board } = showing(["Žilina 21.5°C", "ľščť €~\\"], { rom });
			assert.deepEqual(board.rows, ["Žilina 21.5°C   ", "ľščť €~\\        "]);
		});

	it("names an app's own glyph by its slot, or as the test says", () => {
		const rowWith = (glyphs) => {
			const { board, lcd } = showing([], { glyphs });
			lcd.defineGlyph(3, [1, 2, 3, 4, 5, 6, 7, 8]);
			lcd.print("\x03");
			board.expect(["\x03"]);
			return board.rows[0].trim();
		};
		assert.deepEqual([rowWith(), rowWith({ "☃": [1, 2, 3, 4, 5, 6, 7, 8] })], ["₃", "☃"]);
	});

	it("lets expect match look-alikes, decomposed accents and patterns", () => {
		const { board } = showing(["Москва", "č 12:34"]);
		board.expect(["Москва", "c\u030c 12:34"]);
		board.expect([/^M/, /\d\d:\d\d/]);
		assert.throws(() => board.expect(["Москва", "c 12:34"]), /column 0, row 1/);
		assert.throws(() => board.expect(["Москва", /^12/]), /in row 1/);
	});

	it("takes what expect leaves out to be blank, and more than the glass holds to be wrong", () => {
		const { board } = showing(["0123456789abcdef", "x"]);
		assert.throws(() => board.expect(["0123456789abcdef"]), /column 0, row 1/);
		assert.throws(() => board.expect(["0123456789abcdefg", "x"]), /column 16, row 0/);
		assert.throws(() => board.expect(["0123456789abcdef", "x", "y"]), /row 2/);
		assert.throws(() => board.expect("x"), /takes an array/);
	});

	it("prints both panels when they differ", () => {
		const message = [
			"The glass differs at column 4, row 0",
			"expected             actual",
			"┌────────────────┐   ┌────────────────┐",
			"│12:35           │   │12:34           │",
			"│                │   │                │",
			"└────────────────┘   └────────────────┘",
		].join("\n");
		assert.throws(() => showing(["12:34"]).board.expect(["12:35"]), { name: "AssertionError", message });
	});
});

describe("a violation in a test", () => {
	const tooSlow = (options) => showing(["slow"], { oscillator: 20, ...options }).board;

	it("fails whatever next looks at the board or moves it on", async () => {
		const board = tooSlow();
		const failure = /violations of the datasheet:\n {2}busy at .* was lost/;
		for (const look of [() => board.rows, () => board.codes, () => board.expect([]), () => board.close()])
			assert.throws(look, failure);
		await assert.rejects(board.advance("1ms"), failure);
	});

	it("can be allowed, and looked at", async () => {
		const board = tooSlow({ allowViolations: true });
		await board.advance("1ms");
		assert.equal(board.violations[0].rule, "busy");
	});

	it("is not excused by a fault that comes later", () => {
		const board = tooSlow();
		board.timer.delay(1);
		board.inject({ kind: "stray-pulse" });
		assert.throws(() => board.rows, /busy/);
	});
});

describe("a test's own mistakes", () => {
	it("include a misspelt option", () => {
		assert.throws(() => createBoard({ columns: 20 }), /no option "columns"; there are size, /);
	});

	it("include a duration with no unit, and one past the limit", async () => {
		await assert.rejects(createBoard().advance("5"), /"5"; use a number and a unit/);
		await assert.rejects(createBoard().advance("101d"), /100 days at most/);
	});

	it("include a missing await", async () => {
		const board = createBoard();
		const first = board.advance("1s");
		await assert.rejects(board.advance("1s"), /await each advance/);
		await first;
	});
});
