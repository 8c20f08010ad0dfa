import { SLOTS, SPACE } from "../controller/memory.js";
import { splitCells } from "../text/cells.js";
import type { Slots } from "../text/slots.js";
import { utf8 } from "../text/utf8.js";
import type { Alphabet, Cell } from "./alphabet.js";

const BACKSLASH = 0x5c;
const TILDE = 0x7e;

/** A row's text is kept, to compare the next with, unless it is this many times longer than the row. */
const LONGEST_KEPT = 4;

/** What the glass is to show. */
export class Frame {
	readonly columns: number;
	/** The code for each cell of each row. */
	readonly codes: Uint8Array[] = [];
	/** The character in each cell that needs a glyph. The other cells are holes, which take no RAM, as do such rows. */
	readonly characters: (string[] | undefined)[];
	/** The text that each row was set from, for as long as it shows just that. */
	readonly texts: (string | undefined)[];
	/** A mask of the rows that may differ from the glass. */
	changedRows = 0;
	/** Whether placing has to start again, as when a new character has no slot. */
	unplaced = false;
	/** Whether slots are being given out, or some character has none, so that a change of glyphs calls for placing again. */
	crowded = false;
	/** Whether any cell has ever been given a slot by its number. */
	namesSlots = false;
	/**
	 * Finds anything but the ASCII that both ROMs have in its usual place. It is not a constant, because in SDK 8.2.3
	 * each use of a preloaded RegExp leaks native memory.
	 */
	private readonly notASCII = /[^ -[\]-}]/;
	private readonly alphabet: Alphabet;
	private readonly slots: Slots;

	constructor(columns: number, rows: number, alphabet: Alphabet, slots: Slots) {
		this.columns = columns;
		this.alphabet = alphabet;
		this.slots = slots;
		this.characters = new Array(rows).fill(undefined);
		this.texts = new Array(rows).fill("");
		for (let row = 0; row < rows; row++) this.codes.push(new Uint8Array(columns).fill(SPACE));
	}

	/** Pads and clips. */
	setRow(row: number, text: string): void {
		const columns = this.columns;
		const length = text.length;
		let head = text;
		this.texts[row] = text;
		this.changedRows |= 1 << row;
		if (this.crowded && (this.characters[row] || this.namesSlots)) this.unplaced = true;
		if (length > columns) {
			// One unit more than fits, as it may be an accent on the last that does.
			head = text.slice(0, columns + 1);
			if (length > LONGEST_KEPT * columns) this.texts[row] = undefined;
		}
		const bytes = utf8(head);
		this.characters[row] = undefined;
		// A match is slow, so text that its length in bytes gives away is not searched.
		if (bytes.length <= length && this.alphabet.asciiIsROM && !this.notASCII.exec(head)) {
			if (length === columns) this.codes[row] = bytes;
			else this.codes[row].fill(SPACE).set(length > columns ? bytes.subarray(0, columns) : bytes);
		} else if (!this.setUnits(row, bytes)) {
			this.codes[row].fill(SPACE);
			this.characters[row] = undefined;
			splitCells(text, columns).forEach((character, column) => {
				this.put(column, row, this.alphabet.cellOf(character));
			});
		}
	}

	setCharacter(column: number, row: number, character: string): void {
		this.setCell(column, row, this.alphabet.cellOf(character));
	}

	setCell(column: number, row: number, cell: Cell): void {
		this.texts[row] = undefined;
		this.changedRows |= 1 << row;
		if (this.crowded) this.unplaced = true;
		const characters = this.characters[row];
		if (characters) delete characters[column];
		this.put(column, row, cell);
	}

	clear(): void {
		for (let row = 0; row < this.codes.length; row++) this.setRow(row, "");
	}

	scrollUp(): void {
		const last = this.codes.length - 1;
		for (const list of [this.codes, this.characters, this.texts] as unknown[][]) list.push(list.shift());
		this.setRow(last, "");
		this.changeAll();
	}

	changeAll(): void {
		this.changedRows = (1 << this.codes.length) - 1;
		if (this.crowded) this.unplaced = true;
	}

	/** Works the rows out again, as a character in them may have been given a glyph. */
	reconsider(): void {
		this.texts.forEach((text, row) => {
			if (text) this.setRow(row, text);
		});
		this.unplaced = true;
	}

	/**
	 * The quick way for a row in which each unit is a cell: turns its UTF-8 into codes in place, passing over ASCII.
	 * Returns false if it turns out not to be such a row.
	 */
	private setUnits(row: number, bytes: Uint8Array): boolean {
		const { columns } = this;
		const alphabet = this.alphabet;
		const asciiEnd = alphabet.asciiIsROM ? TILDE : 0;
		let cells = bytes.length;
		let unit: number;
		for (let column = -1; ; ) {
			do unit = bytes[++column];
			while (unit < asciiEnd && unit >= SPACE && unit !== BACKSLASH);
			if (column >= cells) break;
			if (unit >= 0xf0) return false;
			if (unit >= 0xc0) {
				const extra = unit >= 0xe0 ? 2 : 1;
				unit = ((unit & 0x1f) << 6) | (bytes[column + 1] & 0x3f);
				if (extra === 2) unit = (unit << 6) | (bytes[column + 2] & 0x3f);
				bytes.copyWithin(column, column + extra);
				cells -= extra;
			}
			const cell = alphabet.cellOfUnit(unit);
			if (cell === undefined) return false;
			if (column < columns)
				bytes[column] = typeof cell === "number" && cell >= SLOTS ? cell : this.claim(column, row, cell);
		}
		if (cells < columns) this.codes[row].fill(SPACE, cells);
		this.codes[row].set(bytes.subarray(0, Math.min(cells, columns)));
		return true;
	}

	private put(column: number, row: number, cell: Cell): void {
		this.codes[row][column] = typeof cell === "number" && cell >= SLOTS ? cell : this.claim(column, row, cell);
	}

	/** Notes that a cell needs a glyph, and returns its slot. If it has none, the code is of no account until it is placed. */
	private claim(column: number, row: number, cell: Cell): number {
		let slot: number;
		if (typeof cell === "number") {
			slot = cell;
			this.namesSlots = true;
		} else {
			this.characters[row] ??= [];
			this.characters[row][column] = cell;
			slot = this.slots.characters.indexOf(cell);
		}
		if (slot < 0 || this.crowded) this.unplaced = true;
		if (slot >= 0) this.slots.shown |= 1 << slot;
		return slot;
	}
}
