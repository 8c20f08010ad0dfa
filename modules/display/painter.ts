import { Chip } from "../controller/chip.js";
import { CGRAM_START, GLYPH_ROWS } from "../controller/memory.js";
import type { Slots } from "../text/slots.js";
import type { Frame } from "./frame.js";
import type { Glass } from "./glass.js";
import type { Placer } from "./placer.js";

/**
 * Brings the glass to the frame in small steps, between which the frame may change. Glyphs go before the cells that
 * use them, and the shift goes last, so that no cell shows anything but its old or its new content, or a blank.
 */
export class Painter {
	/** Whether the glass has a shift to make. */
	shifting = false;
	readonly #frame: Frame;
	readonly #glass: Glass;
	readonly #slots: Slots;
	readonly #placer: Placer;
	/** The next row of CGRAM to send, when part way through a slot. */
	#glyphRow = 0;
	/** Where painting has got to. It goes on from there for a newer frame, so that the last rows get their turn. */
	#position = 0;
	#column = 0;

	constructor(frame: Frame, glass: Glass, slots: Slots, placer: Placer) {
		this.#frame = frame;
		this.#glass = glass;
		this.#slots = slots;
		this.#placer = placer;
	}

	/** Whether the next step sends nothing but may compute for milliseconds. */
	get isPlanning(): boolean {
		return this.#frame.unplaced || this.#placer.awaited !== 0;
	}

	/** Does all that is left. */
	finish(): void {
		const frame = this.#frame;
		const glass = this.#glass;
		const rows = frame.changedRows;
		// Most frames change only text, and go in one pass.
		if (glass.isPlain && !(frame.unplaced || frame.crowded || this.#slots.unsent || this.#glyphRow || this.#column)) {
			if (rows) glass.paintRows(frame.codes, rows);
			frame.changedRows = 0;
			if (!this.shifting) return;
		}
		while (this.step(frame.columns + GLYPH_ROWS * 2, Infinity));
	}

	/** Sends `limit` cells or glyph rows at most, and an address. Returns false if there was nothing left to do. */
	step(limit: number, lookUps: number): boolean {
		const frame = this.#frame;
		const slots = this.#slots;
		if (frame.unplaced) this.#placer.place(lookUps);
		else if (this.#glyphRow || slots.unsent & ~slots.occupied) this.#sendGlyph(limit);
		else if (this.#column || frame.changedRows) this.#paintRow(limit);
		else if (this.#placer.awaited) this.#placer.makeWay(limit > 1 ? limit >> 1 : 1);
		else if (this.shifting) this.#shift();
		else if (slots.occupied) slots.occupied = 0;
		else {
			this.#position = 0;
			return false;
		}
		return true;
	}

	#sendGlyph(limit: number): void {
		const slots = this.#slots;
		const { chips } = this.#glass;
		let start = this.#glyphRow;
		if (start === 0) {
			let slot = 0;
			while (!(slots.unsent & ~slots.occupied & (1 << slot))) slot++;
			slots.unsent ^= 1 << slot;
			start = slot * GLYPH_ROWS;
		}
		const rows = Math.max(1, Math.floor((limit + 1) / chips.length) - 1);
		const end = start + Math.min(rows, GLYPH_ROWS - (start % GLYPH_ROWS));
		for (const chip of chips) chip.update(CGRAM_START + start, slots.dots.subarray(start, end));
		this.#glyphRow = end % GLYPH_ROWS ? end : 0;
	}

	#paintRow(limit: number): void {
		const frame = this.#frame;
		const { rowOrder, rows } = this.#glass.geometry;
		let position = this.#position;
		let column = this.#column;
		if (column === 0) {
			while (!(frame.changedRows & (1 << rowOrder[position]))) position = (position + 1) % rows;
			frame.changedRows ^= 1 << rowOrder[position];
		}
		const row = rowOrder[position];
		column = this.#glass.paintCells(frame.codes[row], column, row, limit) % frame.columns;
		this.#column = column;
		this.#position = column ? position : (position + 1) % rows;
	}

	#shift(): void {
		const { chips, shifts } = this.#glass;
		const number = chips.findIndex((chip, index) => chip.shift !== shifts[index]);
		const chip = chips[number];
		if (chip) chip.shiftDisplay(Chip.stepToward(chip.shift, shifts[number], chip.lineLength));
		else this.shifting = false;
	}
}
