/**
 * Turns text as people type it into cells of the glass. A cell is one code point, or a whole flag or joined emoji.
 * Strings are indexed by UTF-16 unit in Node and by code point on a board, so nothing here assumes either.
 */
import { addAccent } from "./accents.js";
import { substitute, substitutes } from "./substitutes.js";

const NOT_PLAIN = Symbol.for("hd44780.notPlain");

/**
 * Finds a character that may not be a cell just as it is. The RegExp is compiled on first use and kept on the global
 * object: in SDK 8.2.3 each use of a preloaded one leaks native memory, and can corrupt the heap.
 */
function notPlain(): RegExp {
	const global = globalThis as Record<symbol, RegExp>;
	global[NOT_PLAIN] ??=
		// biome-ignore lint/suspicious/noControlCharactersInRegex: codes 0 to 7 name the pinned slots
		/[^\x00-\x07 -~\xa1-\xac\xae-\xb3\xb5-\xb9\xbb-\u02af\u0388-\u0482\u0386\u2022\u20a0-\u20c0\u2190-\u2211\u2213-\u2bff\uff61-\uff9f]/;
	return global[NOT_PLAIN];
}

const TYPOGRAPHY = substitutes(
	["‘’‚‛′´ʹʻʼ", "'"],
	["“”„‟″", '"'],
	["‐‑‒–—―−", "-"],
	["\u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000", " "],
	["º˚", "°"], // both are typed for the degree sign
	["‹›⁄￥", "<>/¥"],
	["\u2126\u212a\u212b\u037e\u0387", "ΩKÅ;·"], // the ohm, kelvin and ångström signs, and Greek punctuation
	["\v\f\x85\u2028\u2029", "\n"],
);

const SPELLED_OUT = "…℃℉№™Ĳĳﬁﬂ";
const SPELLINGS = Object.freeze(["...", "°C", "°F", "No", "TM", "IJ", "ij", "fi", "fl"]);

// The ROM has the voicing marks as characters of their own.
const VOICED = substitutes(
	["ガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヺ", "カキクケコサシスセソタチツテトハヒフヘホウワヲ"],
	["がぎぐげござじずぜぞだぢづでどばびぶべぼゔ", "かきくけこさしすせそたちつてとはひふへほう"],
);
const HALF_VOICED = substitutes(["パピプペポぱぴぷぺぽ", "ハヒフヘホはひふへほ"]);

const CURSOR_CONTROLS = "\n\r\t\b";
const REPLACEMENT = "\ufffd";
const JOINER = "\u200d";
const FIRST_FLAG_LETTER = 0x1f1e6;

/** The longest emoji has ten code points. Text with this many for each cell is not read any further. */
const CODE_POINTS_PER_CELL = 32;
const MOST_JOINED_EMOJI = 4;

function isAccent(code: number): boolean {
	return code >= 0x300 && code <= 0x36f;
}

function takesNoCell(code: number): boolean {
	if (code < 0x2000)
		return (
			code === 0xad || // soft hyphen
			code === 0x61c || // Arabic letter mark
			(code >= 0x483 && code <= 0x489) || // Cyrillic marks
			(code >= 0x1ab0 && code <= 0x1aff) || // further combining marks
			(code >= 0x1dc0 && code <= 0x1dff)
		);
	return (
		(code >= 0x200b && code <= 0x200f) || // zero-width spaces and joiners
		(code >= 0x202a && code <= 0x202e) || // writing direction
		(code >= 0x2060 && code <= 0x206f) || // word joiner, isolates
		(code >= 0x20d0 && code <= 0x20ff) || // marks for symbols, the keycap among them
		(code >= 0xfe00 && code <= 0xfe0f) || // variation selectors
		(code >= 0xfe20 && code <= 0xfe2f) || // half marks
		code === 0xfeff || // byte-order mark
		(code >= 0x1f3fb && code <= 0x1f3ff) || // skin tones
		(code >= 0xe0000 && code <= 0xe01ef) // tags, further variation selectors
	);
}

function isFlagLetter(code: number): boolean {
	return code >= FIRST_FLAG_LETTER && code < FIRST_FLAG_LETTER + 26;
}

function isPicture(code: number): boolean {
	return (code >= 0x2190 && code <= 0x2bff) || (code >= 0x1f300 && code <= 0x1faff);
}

/** What to show for a character that is not plain: one or more characters, each a cell. */
function respell(character: string, code: number): string {
	const typed = substitute(TYPOGRAPHY, character) ?? SPELLINGS[SPELLED_OUT.indexOf(character)];
	if (typed !== undefined) return typed;
	if (code < 0xa0) return CURSOR_CONTROLS.includes(character) ? character : REPLACEMENT;
	if (code >= 0xd800 && code <= 0xdfff) return REPLACEMENT;
	if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - 0xff01 + 0x21); // full-width ASCII
	if (code === 0x3099) return "゛";
	if (code === 0x309a) return "゜";
	const voiced = substitute(VOICED, character);
	if (voiced !== undefined) return `${voiced}゛`;
	const halfVoiced = substitute(HALF_VOICED, character);
	return halfVoiced === undefined ? character : `${halfVoiced}゜`;
}

/** Visits the first `limit` cells. Each is held back until the next begins, as what follows may be part of it. */
function scan(text: string, limit: number, visit: (cell: string) => void): void {
	let budget = CODE_POINTS_PER_CELL * (limit + 1);
	let room = limit;
	let held = "";
	let flagLetter = ""; // when `held` stands for the first half of a flag
	let pictures = 0; // in `held`
	let joining = false;

	const begin = (cell: string): void => {
		if (held && room-- > 0) visit(held);
		held = cell;
		flagLetter = "";
		pictures = 0;
		joining = false;
	};

	for (const character of text) {
		if (room <= 0 || budget-- <= 0) break;
		if (character >= " " && character <= "~") {
			begin(character);
			continue;
		}
		const code = character.codePointAt(0) as number;
		if (isPicture(code) && character !== "−" && !takesNoCell(code)) {
			if (!joining) begin(character);
			else if (pictures < MOST_JOINED_EMOJI) held += JOINER + character;
			pictures++;
			joining = false;
		} else if (isOneUnitPerCell(character)) begin(character);
		else if (isAccent(code)) held &&= addAccent(held, character);
		else if (character === JOINER) joining = pictures > 0;
		else if (isFlagLetter(code)) {
			if (flagLetter) {
				held = flagLetter + character;
				flagLetter = "";
			} else {
				begin(String.fromCharCode(code - FIRST_FLAG_LETTER + 0x41));
				flagLetter = character;
			}
		} else if (!takesNoCell(code)) for (const cell of respell(character, code)) begin(cell);
	}
	begin("");
}

/** True when each unit of the string is a cell just as it is, so that it need not be split. */
export function isOneUnitPerCell(text: string): boolean {
	return !notPlain().test(text);
}

/** The first `limit` cells, at a cost that depends on `limit` alone. Cursor controls become spaces. */
export function splitCells(text: string, limit: number): string[] {
	// One unit more than is wanted, which may be an accent on the last.
	const head = text.slice(0, limit + 1);
	if (isOneUnitPerCell(head)) return head.slice(0, limit).split("");
	const cells: string[] = [];
	scan(text, limit, (cell) => cells.push(cell < " " && CURSOR_CONTROLS.includes(cell) ? " " : cell));
	return cells;
}

/** Visits every cell, and every "\n", "\r", "\t" and "\b" between them. */
export function forEachCell(text: string, visit: (cell: string) => void): void {
	scan(text, Infinity, visit);
}
