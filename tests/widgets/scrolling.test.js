import assert from "node:assert/strict";
import { Marquee, Ticker } from "hd44780/widgets";
import { openDisplay } from "../text/display.js";

const take = (marquee, count) => Array.from({ length: count }, () => marquee.next());

describe("Marquee", () => {
	it("moves a cell a step, and comes round after the gap", () => {
		const marquee = new Marquee("abcd", 3, { gap: 1 });
		assert.equal(marquee.steps, 5);
		assert.deepEqual(take(marquee, 6), ["abc", "bcd", "cd ", "d a", " ab", "abc"]);
	});

	it("rests at the start of every lap", () => {
		const marquee = new Marquee("abc", 2, { gap: 0, pause: 1 });
		assert.deepEqual(take(marquee, 6), ["ab", "ab", "bc", "ca", "ab", "ab"]);
	});

	it("stands still when the text fits", () => {
		assert.deepEqual(take(new Marquee("ab", 3), 2), ["ab ", "ab "]);
		assert.deepEqual(take(new Marquee("abc", 3, { pause: 2 }), 4), Array(4).fill("abc"));
	});

	it("never cuts an accent or an emoji in two", () => {
		assert.deepEqual(take(new Marquee("c\u030c🔔🇸🇰", 2, { gap: 0 }), 3), ["č🔔", "🔔🇸🇰", "🇸🇰č"]);
	});

	it("starts again for a new text or on reset, but not for the same text", () => {
		const marquee = new Marquee("abcd", 2);
		marquee.next();
		marquee.text = "abcd";
		assert.equal(marquee.next(), "bc");
		marquee.text = "wxyz";
		assert.deepEqual(take(marquee, 2), ["wx", "xy"]);
		marquee.reset();
		assert.equal(marquee.next(), "wx");
	});

	it("refuses more than 1000 cells, and keeps its text", () => {
		const marquee = new Marquee("abcd", 2);
		assert.throws(() => Object.assign(marquee, { text: "x".repeat(2 ** 20) }), /at most 1000 cells/);
		assert.deepEqual([marquee.text, marquee.next()], ["abcd", "ab"]);
		assert.throws(() => new Marquee("a", 2, { gap: -1 }), /gap is -1; it must be a whole number/);
	});
});

describe("Ticker", () => {
	const LINES = ["The quick brown fox jumps over the lazy dog, twice over", "Žltý kôň", "third", "and the fourth row"];

	for (const size of ["16x1", "16x2", "20x4", "40x2"])
		it(`scrolls all rows of a ${size} together, lap after lap`, () => {
			const { board, lcd } = openDisplay({ size });
			const lines = LINES.slice(0, lcd.rows);
			const lap = LINES[0].length + 3;
			const ticker = new Ticker(lcd, lines);
			for (let step = 0; step < 2 * lap + 2; step++) {
				ticker.step();
				board.expect(
					lines.map((line) =>
						line
							.padEnd(lap)
							.repeat(4)
							.slice(step, step + lcd.columns),
					),
				);
			}
		});

	it("costs a 16x2 one shift and at most a cell a row", () => {
		const { board, lcd } = openDisplay();
		const ticker = new Ticker(lcd, [LINES[0], LINES[0].toUpperCase()]);
		ticker.step();
		for (let step = 0; step < 100; step++) {
			board.takeInstructions();
			ticker.step();
			const names = board.takeInstructions().map(({ name }) => name);
			assert.equal(names.filter((name) => name === "display-shift").length, 1);
			assert.ok(names.filter((name) => name === "write").length <= 2, names.join());
		}
	});

	it("leaves the display fit for ordinary use", () => {
		const { board, lcd } = openDisplay();
		const ticker = new Ticker(lcd, LINES.slice(0, 2));
		for (let step = 0; step < 7; step++) ticker.step();
		lcd.show(["Done"]);
		lcd.moveTo(0, 1);
		lcd.print("Bye");
		board.expect(["Done", "Bye"]);
	});

	it("names a bad argument", () => {
		assert.throws(() => new Ticker(["text"]), /must be an LCD/);
		assert.throws(() => new Ticker(openDisplay().lcd, "text"), /must be an array of strings/);
	});
});
