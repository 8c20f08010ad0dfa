/** Which characters the chip can show from its own ROM (HD44780U datasheet, table 4). */
import { substitute, substitutes } from "./substitutes.js";

export type RomName = "A00" | "A02";

// In these tables a full stop marks a code that is not used. ASCII is never searched for in them.

/** Codes 0xA0 to 0xFF. */
const A00_UPPER = [
	".。「」、·ヲァィゥェォャュョッ", // A0
	"ーアイウエオカキクケコサシスセソ", // B0
	"タチツテトナニヌネノハヒフヘホマ", // C0
	"ミムメモヤユヨラリルレロワン゛°", // D0: the half-voicing mark serves as the degree sign
	"αäβεμσρ.√...¢.ñö", // E0: also tall g and j, a raised -1 and x, and a barred L
	"..θ∞ΩüΣπ..千万円÷.█", // F0: also tall p, q and y, and x-bar
].join("");

/** Codes 0x10 to 0x1F. */
const A02_LOWER = "▶◀..⏫⏬●↵↑↓→←≤≥▲▼";

/** Codes 0x7F to 0xFF. */
const A02_UPPER = [
	"⌂", // 7F
	"БДЖЗИЙЛПУЦЧШЩЪЫЭ", // 80
	"α♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩", // 90
	"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®.", // A0: Latin-1 but for A0, A8, AC, AD and AF
	"°±²³₧μ¶·ω¹.»¼½¾¿", // B0: but for B4 and B8
	"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ", // C0
	"ÐÑÒÓÔÕÖ×ФÙÚÛÜÝÞß", // D0: D8 has an upright stem, so is not Ø
	"àáâãäåæçèéêëìíîï", // E0
	"ðñòóôõö÷.ùúûüýþÿ", // F0: F8 is halfway between ø and φ
].join("");

const SHARED_LOOK_ALIKES = substitutes(
	["АВЕКМНОРСТХЅІЈаеорсухѕіј", "ABEKMHOPCTXSIJaeopcyxsij"], // Cyrillic
	["ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον", "ABEZHIKMNOPTYXov"], // Greek
	["µ∑⋅∙・", "μΣ···"],
	["➡⮕", "→"],
	["⬅", "←"],
);

const A00_LOOK_ALIKES = substitutes(
	[SHARED_LOOK_ALIKES.from, SHARED_LOOK_ALIKES.to],
	["゜", "°"],
	["ß", "β"],
	["ϵ", "ε"],
);

const A02_LOOK_ALIKES = substitutes(
	[SHARED_LOOK_ALIKES.from, SHARED_LOOK_ALIKES.to],
	["ГЁЇёї", "ΓËÏëï"], // Cyrillic
	["ΠΦΪό", "ПФÏó"], // Greek
	["Đ", "Ð"],
	["►◄⬆⬇⏎❤♫", "▶◀↑↓↵♥♬"],
	["🔔", "⍾"],
);

function a00Code(character: string): number {
	const code = character.charCodeAt(0);
	if (code < 0x80) return code < 0x20 || code === 0x5c || code > 0x7d ? -1 : code;
	// JIS X 0201, which both the ROM and Unicode's half-width forms follow.
	if (code >= 0xff61 && code <= 0xff9f) return code - 0xff61 + 0xa1;
	if (character === "¥") return 0x5c;
	if (character === "→") return 0x7e;
	if (character === "←") return 0x7f;
	const index = A00_UPPER.indexOf(character);
	return index < 0 ? -1 : 0xa0 + index;
}

function a02Code(character: string): number {
	const code = character.charCodeAt(0);
	if (code < 0x80) return code < 0x20 || code > 0x7e ? -1 : code;
	let index = A02_UPPER.indexOf(character);
	if (index >= 0) return 0x7f + index;
	index = A02_LOWER.indexOf(character);
	return index < 0 ? -1 : 0x10 + index;
}

/** The code that shows this cell, or one that looks just like it; -1 if there is none. Never a CGRAM code. */
export function romCode(rom: RomName, character: string): number {
	const find = rom === "A00" ? a00Code : a02Code;
	const code = find(character);
	if (code >= 0) return code;
	const twin = substitute(rom === "A00" ? A00_LOOK_ALIKES : A02_LOOK_ALIKES, character);
	return twin === undefined ? -1 : find(twin);
}
