import assert from "node:assert/strict";
import { openDisplay, range } from "./display.js";

function codesOn(rom) {
	const { board, lcd } = openDisplay({ size: "40x2", rom });
	return (text) => {
		lcd.show([text]);
		return board.codes[0].slice(0, [...text].length);
	};
}

const ascii = (text) => [...text].map((character) => character.charCodeAt(0));
const isSlot = (code) => code < 16;

describe("ROM A00", () => {
	it('sends "21°Cäö" as 32 31 DF 43 E1 EF', () => {
		assert.deepEqual(codesOn("A00")("21°Cäö"), [0x32, 0x31, 0xdf, 0x43, 0xe1, 0xef]);
	});

	it("draws the backslash and tilde that it lacks, and keeps their codes for ¥ and →", () => {
		const codes = codesOn("A00");
		assert.ok(codes("\\~").every(isSlot));
		assert.deepEqual(codes("¥→←"), [0x5c, 0x7e, 0x7f]);
	});

	it("maps half-width katakana and their full-width forms to the same codes", () => {
		const codes = codesOn("A00");
		for (const [index, half] of range(0xff61, 0xff9d).entries())
			assert.deepEqual(codes(half + half.normalize("NFKC")), [0xa1 + index, 0xa1 + index], half);
	});

	it("shows voiced katakana as the plain letter and its mark", () => {
		const codes = codesOn("A00");
		for (const letter of range(0x30a1, 0x30fa)) {
			const [plain, mark] = letter.normalize("NFD");
			if (!mark || "ヰヱ".includes(plain)) continue;
			assert.deepEqual(codes(`${letter} `), [...codes(plain), mark === "\u3099" ? 0xde : 0xdf], letter);
		}
	});

	it("stands katakana in for hiragana", () => {
		const codes = codesOn("A00");
		assert.deepEqual(codes("ありがとう "), codes("アリガトウ "));
	});
});

describe("ROM A02", () => {
	const NOT_LATIN_1 = "\xa8\xac\xaf\xb4\xb8\xbaØø";

	it("follows Latin-1 only where its bitmaps do", () => {
		const codes = codesOn("A02");
		for (const character of range(0xa1, 0xff).filter((each) => each !== "\xad"))
			assert.equal(codes(character)[0] === character.charCodeAt(0), !NOT_LATIN_1.includes(character), character);
	});

	it("has other characters at those codes", () => {
		assert.deepEqual(codesOn("A02")("ƒЮЯ₧ωФΦ"), [0xa8, 0xac, 0xad, 0xb4, 0xb8, 0xd8, 0xd8]);
	});

	it("needs no slot for Russian capitals", () => {
		assert.ok(!codesOn("A02")("АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЭЮЯ").some(isSlot));
	});
});

for (const rom of ["A00", "A02"])
	describe(`either ROM: ${rom}`, () => {
		it("sends ASCII as it is", () => {
			const codes = codesOn(rom);
			for (const character of range(0x20, 0x7e).filter((each) => rom === "A02" || !"\\~".includes(each)))
				assert.deepEqual(codes(character), ascii(character));
		});

		it("uses Latin letters for the Cyrillic and Greek ones that look the same", () => {
			const codes = codesOn(rom);
			assert.deepEqual(codes("АВЕКМНОРСТХаеорсухі"), ascii("ABEKMHOPCTXaeopcyxi"));
			assert.deepEqual(codes("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο"), ascii("ABEZHIKMNOPTYXo"));
		});

		// The emulator's names for the ROM were written apart from the driver's tables.
		it("shows each sign and letter of its upper half as itself", () => {
			const { board, lcd } = openDisplay({ rom });
			const upperHalf = {
				A00: "｡｢｣､·°αäβεμσρ√¢ñöθ∞ΩüΣπ千万円÷█",
				A02: "▶◀●↵↑↓→←≤≥▲▼⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣστΘΩδ∞♥ε∩",
			};
			for (const character of upperHalf[rom]) {
				lcd.show([character]);
				assert.ok(!isSlot(board.codes[0][0]), character);
				board.expect([character]);
			}
		});

		it("never sends the low byte of a code point", () => {
			const codes = codesOn(rom);
			assert.ok(isSlot(codes("ц")[0]));
			assert.deepEqual(codes("\u4e46\u0541\u{10041}"), ascii("???"));
		});
	});
