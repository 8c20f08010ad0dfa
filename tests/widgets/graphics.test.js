import assert from "node:assert/strict";
import { bar, bigDigits, sparkline } from "hd44780/widgets";
import { openDisplay } from "../text/display.js";

const slotsInUse = (board) => new Set(board.codes.flat().filter((code) => code < 16)).size;

describe("bar", () => {
	for (const rom of ["A00", "A02"])
		it(`grows by one column of dots at a time on ${rom}`, () => {
			const { board, lcd } = openDisplay({ rom });
			for (let lit = 0; lit <= 80; lit++) {
				lcd.show([bar(lit / 80, 16)]);
				for (const y of [0, 7]) {
					const line = board.codes[0].map((_, column) => board.dots(column, 0)[y].toString(2).padStart(5, "0"));
					assert.equal(line.join(""), "1".repeat(lit).padEnd(80, "0"));
				}
				assert.ok(slotsInUse(board) <= (rom === "A00" ? 1 : 2));
			}
		});

	it("is empty below 0 and for NaN, and full above 1", () => {
		assert.deepEqual([bar(-1, 2), bar(Number.NaN, 2), bar(7, 2)], ["  ", "  ", "██"]);
	});

	it("refuses what is not a number", () => {
		assert.throws(() => bar("50%", 4), /"50%"; it must be a number from 0 to 1/);
	});
});

describe("sparkline", () => {
	for (const rom of ["A00", "A02"])
		it(`rises from one dot to eight on ${rom}`, () => {
			const { board, lcd } = openDisplay({ rom });
			lcd.show([sparkline([10, 11, 12, 13, 14, 15, 16, 17])]);
			for (let column = 0; column < 8; column++)
				assert.deepEqual(board.dots(column, 0), [...Array(7 - column).fill(0), ...Array(column + 1).fill(31)]);
		});

	it("shows the last values, scaled among themselves, and pads on the left", () => {
		assert.equal(sparkline([1000, 1, 2], { width: 2 }), "▁█");
		assert.equal(sparkline(new Float32Array([1, 2]), { width: 4 }), "  ▁█");
	});

	it("keeps to a scale that is given", () => {
		assert.equal(sparkline([-5, 0, 30, 70, 99], { min: 0, max: 70 }), "▁▁▄██");
		assert.equal(sparkline([0, 0], { min: 0 }), "▁▁");
		assert.equal(sparkline([1, 2], { min: 5 }), "▁▁");
		assert.equal(sparkline([8, 9], { max: 5 }), "██");
	});

	it("leaves missing values blank, and runs a steady one through the middle", () => {
		assert.equal(sparkline([1, null, Number.NaN, undefined, Infinity, 2]), "▁    █");
		assert.equal(sparkline([5, 5]), "▄▄");
		assert.equal(sparkline([], { width: 2 }), "  ");
	});

	it("names a bad argument", () => {
		assert.throws(() => sparkline([1], { min: 2, max: 1 }), /max is 1; it must be at least min, which is 2/);
		assert.throws(() => sparkline([1], { max: Number.NaN }), /max is NaN; it must be a finite number/);
		assert.throws(() => sparkline("123"), /"123"; it must be an array/);
	});
});

describe("bigDigits", () => {
	it("draws a time in 15 columns", () => {
		assert.deepEqual(bigDigits("12:34", 2), ["▔█  ══█•══█ █▂█", "▂█▂ █▂▂•▂▂█   █"]);
	});

	for (const height of [2, 4]) {
		it(`keeps the layout when the colon blinks or digits are missing, ${height} rows high`, () => {
			for (const text of ["12:34", "12 34", "_9:41", "--:--", "−1.25"])
				assert.deepEqual(
					bigDigits(text, height).map((row) => row.length),
					Array(height).fill(15),
				);
		});

		it(`gives every digit its own shape, ${height} rows high`, () => {
			assert.equal(new Set([..."0123456789-_"].map((digit) => bigDigits(digit, height).join())).size, 12);
		});

		it(`leaves three slots to text even on A02, ${height} rows high`, () => {
			const { board, lcd } = openDisplay({ size: "20x4", rom: "A02" });
			const used = [...new Set(bigDigits("0123456789-_:., ", height).join(""))].join("");
			lcd.show([`${used}čšž`]);
			assert.deepEqual(lcd.fallbacks, []);
			board.expect([`${used}čšž`]);
		});
	}

	it("names what it cannot draw", () => {
		assert.throws(() => bigDigits("12a"), /"a"; it must be 0-9/);
		assert.throws(() => bigDigits("1", 3), /height is 3; it must be 2 or 4/);
		assert.throws(() => bigDigits("1".repeat(41)), /at most 40 characters/);
	});
});
