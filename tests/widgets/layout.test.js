import assert from "node:assert/strict";
import fc from "fast-check";
import { align, cellCount, spread, wrap } from "hd44780/widgets";

const unit = fc.constantFrom(..."ab č\n\t℃…ガ\u0301\u200b\u200d\u00a0🔔🇸🇰\ud83d", "👨‍👩‍👧");
const anyText = fc.string({ unit, maxLength: 30 });
const anyWidth = fc.integer({ min: 1, max: 20 });
const seeded = { seed: 44780, numRuns: 300 };

describe("align", () => {
	it("pads on the right, on the left or on both sides", () => {
		assert.equal(align("ab", 5), "ab   ");
		assert.equal(align(42, 5, "right"), "   42");
		assert.equal(align("ab", 5, "center"), " ab  ");
	});

	it("clips the end of what is too long", () => {
		assert.equal(align("abcdef", 3, "right"), "abc");
	});

	it("counts cells, not string units", () => {
		assert.equal(align("c\u030c🔔℃", 6, "right"), "  č🔔°C");
	});

	it("always gives exactly the width", () => {
		const alignment = fc.constantFrom("left", "center", "right");
		const property = fc.property(anyText, anyWidth, alignment, (...args) => cellCount(align(...args)) === args[1]);
		fc.assert(property, seeded);
	});

	it("names a bad argument and what is valid", () => {
		assert.throws(() => align("a", 2.5), /width is 2.5; it must be a whole number from 0 to 80/);
		assert.throws(() => align("a", 1e9), /width is 1000000000/);
		assert.throws(() => align("a", 4, "centre"), /"centre"; it must be one of "left", "center", "right"/);
		assert.throws(() => align(undefined, 4), /text is undefined; it must be a string or a number/);
	});
});

describe("spread", () => {
	it("puts one text at each end", () => {
		assert.equal(spread("Žilina", "21℃", 12), "Žilina  21°C");
	});

	it("clips the left text first, and keeps a space between the two", () => {
		assert.equal(spread("Bratislava", "21", 8), "Brati 21");
		assert.equal(spread("a", "123456", 4), "1234");
		assert.equal(spread("abcdef", "", 4), "abcd");
	});

	it("always gives exactly the width", () => {
		const property = fc.property(anyText, anyText, anyWidth, (...args) => cellCount(spread(...args)) === args[2]);
		fc.assert(property, seeded);
	});
});

describe("wrap", () => {
	it("breaks at spaces, and fills a row to its last cell", () => {
		assert.deepEqual(wrap("the quick  brown\tfox", 9), ["the quick", "brown fox"]);
	});

	it("keeps line breaks of every kind, and empty lines", () => {
		assert.deepEqual(wrap("a\r\nb\n\nc\rd", 9), ["a", "b", "", "c", "d"]);
	});

	it("cuts only a word that is longer than a row", () => {
		assert.deepEqual(wrap("a Donaudampfer b", 5), ["a", "Donau", "dampf", "er b"]);
	});

	it("does not break at a no-break space", () => {
		assert.deepEqual(wrap("it is 21\u00a0°C", 9), ["it is", "21 °C"]);
	});

	it("loses nothing and overfills no row", () => {
		const letters = (text) => align(text, 80).replaceAll(" ", "");
		const property = fc.property(anyText, anyWidth, (text, width) => {
			const rows = wrap(text, width);
			assert.ok(rows.every((row) => cellCount(row) <= width));
			assert.equal(rows.map(letters).join(""), letters(text));
		});
		fc.assert(property, seeded);
	});

	it("refuses a width of 0", () => {
		assert.throws(() => wrap("a", 0), /width is 0; it must be a whole number from 1/);
	});
});
