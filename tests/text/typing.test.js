import assert from "node:assert/strict";
import fc from "fast-check";
import { cellCount } from "hd44780/widgets";
import { openDisplay, picturesOf, range } from "./display.js";

const BOX = [31, 17, 17, 17, 17, 17, 31, 0];
const CROSS = [17, 10, 4, 10, 17, 0, 0, 0];

for (const method of ["show", "print"])
	describe(`text as people type it, through ${method}`, () => {
		let board;
		let lcd;
		beforeEach(() => {
			({ board, lcd } = openDisplay());
		});

		function write(text) {
			if (method === "show") return lcd.show([text]);
			lcd.clearRow(0);
			lcd.moveTo(0, 0);
			lcd.print(text);
		}

		function assertShows(text, row) {
			write(text);
			board.expect([row]);
		}

		it("shows decomposed accents as composed ones", () => {
			const letters = [...range(0xc0, 0x24f), ...range(0x386, 0x4ff), ...range(0x1e00, 0x1eff)];
			for (const letter of letters.filter((each) => each.normalize("NFD") !== each)) {
				write(`${letter}|${letter.normalize("NFD")}|`);
				const [composed, bar, decomposed, secondBar] = picturesOf(board, 4);
				assert.deepEqual([decomposed, secondBar], [composed, bar], letter);
			}
		});

		it("puts an accent on the letter in the last column", () => {
			assertShows("123456789012345c\u030c", "123456789012345č");
		});

		it("leaves out an accent that has no letter, or that makes none", () => {
			assertShows("\u0301q\u030cx\u0301\u0302\u0303!", "qx!");
		});

		it("straightens quotes and dashes", () => {
			assertShows("„a“ ‘b’ –—−5", `"a" 'b' ---5`);
		});

		it("spells out the ellipsis and ℃, and takes º for a degree sign", () => {
			assertShows("a… 21℃ 70℉", "a... 21°C 70°F");
			assertShows("5ºC", "5°C");
		});

		it("shows no-break and narrow spaces as spaces, and full-width forms as ASCII", () => {
			assertShows("1\u00a02\u202f3\u3000Ａ１！", "1 2 3 A1!");
		});

		it("gives no cell to byte-order marks and zero-width characters", () => {
			assertShows("\ufeffa\u200bb\u200d\u200e\u2060c\u00add\ufe0f", "abcd");
		});

		it("gives one cell to an emoji sequence", () => {
			for (const emoji of ["👨‍👩‍👧‍👦", "👍🏽", "🇸🇰", "🏳️‍🌈", "👩🏻‍❤️‍💋‍👨🏿", "🏴󠁧󠁢󠁳󠁣󠁴󠁿"]) assertShows(`a${emoji}b`, "a?b");
			assertShows("🇸🇰🇨🇿|1️⃣|☀️|", "??|1|☀|");
		});

		it("takes an emoji with and without its variation selector for the same glyph", () => {
			lcd.defineGlyph("❤️", BOX);
			write("❤❤️");
			assert.deepEqual(picturesOf(board, 2), [BOX.join(), BOX.join()]);
		});

		it("tells one flag from another", () => {
			lcd.defineGlyph("🇸🇰", BOX);
			lcd.defineGlyph("🇸🇪", CROSS);
			write("🇸🇪🇸🇰");
			assert.deepEqual(picturesOf(board, 2), [CROSS.join(), BOX.join()]);
		});

		it("shows lone surrogates and control characters as question marks", () => {
			assertShows("a\ud83db\udc00\x1b\x0e\x7f\x9bc", "a?b?????c");
		});

		it("keeps the cursor, modes and timing whatever the text", () => {
			const anyUnit = fc.integer({ min: 0, max: 0xffff }).map(String.fromCharCode);
			const unit = fc.oneof(anyUnit, fc.string({ unit: "grapheme", maxLength: 1 }), fc.constantFrom(...range(0, 0x9f)));
			fc.assert(
				fc.property(fc.string({ unit, maxLength: 20 }), (text) => {
					write(text);
					for (const { name } of board.takeInstructions()) assert.match(name, /^(write|ddram-address|cgram-address)$/);
					lcd.show(["ok"]);
					board.expect(["ok"]);
				}),
				{ seed: 44780, numRuns: 150 },
			);
		});
	});

describe("show", () => {
	it("turns line breaks and tabs inside a row into spaces", () => {
		const { board, lcd } = openDisplay();
		lcd.show(["a\tb\r\nc\bd\u2028e"]);
		board.expect(["a b  c d e"]);
	});

	for (const [name, filler] of [
		["combining marks", "\u0301"],
		["zero-width spaces", "\u200b"],
		["one endless emoji", "👩\u200d"],
	])
		it(`stops reading a megabyte of ${name}`, () => {
			const { board, lcd } = openDisplay();
			lcd.show([`ab ${filler.repeat(2 ** 20)}never read`]);
			board.expect([/^ab [? ] +$/]);
		});

	it("counts the cells of real text as Unicode counts its graphemes", () => {
		const samples = ["a", "č", "c\u030c", "ệ", "e\u0323\u0302", "ж", " ", "👍🏽", "👨‍👩‍👧", "🇸🇰", "❤️", "#️⃣", "カ"];
		const segmenter = new Intl.Segmenter();
		fc.assert(
			fc.property(fc.string({ unit: fc.constantFrom(...samples) }), (text) => {
				assert.equal(cellCount(text), [...segmenter.segment(text)].length);
			}),
			{ seed: 44780 },
		);
	});
});
