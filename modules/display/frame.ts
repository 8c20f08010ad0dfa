import { SPACE } from "../controller/memory.js";
import { splitCells } from "../text/cells.js";
import type { Slots } from "../text/slots.js";
import type { Alphabet, Cell } from "./alphabet.js";

const BACKSLASH = 0x5c;
const TILDE = 0x7e;

/** A row's text is kept, to compare the next with, unless it is this many times longer than the row. */
const LONGEST_KEPT = 4;

/** XS can do this in one native call, ten times as quickly as the loop. */
function asciiCodes(text: string): Uint8Array {
	const xs = ArrayBuffer as { fromString?(text: string): ArrayBuffer };
	if (xs.fromString) return new Uint8Array(xs.fromString(text));
	const codes = new Uint8Array(text.length);
	for (let i = 0; i < codes.length; i++) codes[i] = text.charCodeAt(i);
	return codes;
}

/** What the glass is to show. */
export class Frame {
	readonly columns: number;
	/** The code for each cell of each row. */
	readonly codes: Uint8Array[] = [];
	/** The character in each cell that needs a glyph. A row with none may have no array. */
	readonly characters: ((string | undefined)[] | undefined)[];
	/** The text that each row was set from, for as long as it shows just that. */
	readonly texts: (string | undefined)[];
	/** A mask of the rows that may differ from the glass. */
	changedRows = 0;
	/** Whether some cell's code has yet to be decided, because its character has no slot. */
	unplaced = false;
	/** Whether some character is shown as a stand-in or waits for a slot, so that any change may help it. */
	crowded = false;
	readonly #alphabet: Alphabet;
	readonly #slots: Slots;

	constructor(columns: number, rows: number, alphabet: Alphabet, slots: Slots) {
		this.columns = columns;
		this.#alphabet = alphabet;
		this.#slots = slots;
		this.characters = new Array(rows).fill(undefined);
		this.texts = new Array(rows).fill("");
		for (let row = 0; row < rows; row++) this.codes.push(new Uint8Array(columns).fill(SPACE));
	}

	/** Pads and clips. */
	setRow(row: number, text: string): void {
		const { columns } = this;
		const { length } = text;
		this.texts[row] = length > LONGEST_KEPT * columns ? undefined : text;
		this.changedRows |= 1 << row;
		if (this.crowded) this.unplaced = true;
		// One unit more than fits, as it may be an accent on the last that does.
		const head = length > columns ? text.slice(0, columns + 1) : text;
		if (this.#alphabet.isASCII(head)) {
			this.characters[row] = undefined;
			if (length === columns) this.codes[row] = asciiCodes(text);
			else this.codes[row].fill(SPACE).set(asciiCodes(length > columns ? head.slice(0, columns) : text));
		} else if (!this.#setUnits(row, head, length > columns ? columns + 1 : length)) {
			this.#blank(row);
			splitCells(text, columns).forEach((character, column) => {
				this.#put(column, row, this.#alphabet.cellOf(character));
			});
		}
	}

	setCharacter(column: number, row: number, character: string): void {
		this.setCell(column, row, this.#alphabet.cellOf(character));
	}

	setCell(column: number, row: number, cell: Cell): void {
		this.texts[row] = undefined;
		this.changedRows |= 1 << row;
		if (this.crowded) this.unplaced = true;
		const characters = this.characters[row];
		if (characters) characters[column] = undefined;
		this.#put(column, row, cell);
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
	}

	/** Works the rows out again, as a character in them may have been given a glyph. */
	reconsider(): void {
		this.texts.forEach((text, row) => {
			if (text) this.setRow(row, text);
		});
		this.unplaced = true;
	}

	/** The quick way for a row in which each unit is a cell. Returns false if it turns out not to be one. */
	#setUnits(row: number, text: string, length: number): boolean {
		const alphabet = this.#alphabet;
		const codes = this.codes[row];
		const asciiEnd = alphabet.asciiIsROM ? TILDE : 0;
		this.#blank(row);
		for (let column = 0; column < length; column++) {
			const unit = text.charCodeAt(column);
			// A typed array ignores the write past its end.
			if (unit < asciiEnd && unit >= SPACE && unit !== BACKSLASH) codes[column] = unit;
			else {
				const cell = alphabet.cellOfUnit(unit);
				if (cell === undefined) return false;
				if (column < this.columns) this.#put(column, row, cell);
			}
		}
		return true;
	}

	#blank(row: number): void {
		this.codes[row].fill(SPACE);
		this.characters[row]?.fill(undefined);
	}

	#put(column: number, row: number, cell: Cell): void {
		if (typeof cell === "number") {
			this.codes[row][column] = cell;
			return;
		}
		this.characters[row] ??= new Array(this.columns).fill(undefined);
		this.characters[row][column] = cell;
		const slot = this.#slots.characters.indexOf(cell);
		if (slot < 0) this.unplaced = true;
		else this.codes[row][column] = slot;
	}
}
