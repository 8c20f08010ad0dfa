import { Chip } from "../controller/chip.js";
import { CGRAM_START, GLYPH_ROWS } from "../controller/memory.js";
import type { Slots } from "../text/slots.js";
import type { Frame } from "./frame.js";
import type { Glass } from "./glass.js";
import type { Placer } from "./placer.js";

/** Frames can come more quickly than their glyphs are placed. After this many, one is shown in a single turn. */
const MOST_RESTARTS = 8;

/**
 * Brings the glass to the frame in small steps, between which the frame may change. Glyphs go before the cells that
 * use them, and the shift goes last, so that no cell shows anything but its old or its new content, or a blank.
 */
export class Painter {
	/** Whether the glass has a shift to make. */
	shifting = false;
	private readonly frame: Frame;
	private readonly glass: Glass;
	private readonly slots: Slots;
	private readonly placer: Placer;
	/** When part way through a slot: the rows that are left, and the index of the first. */
	private glyph?: { dots: Uint8Array; index: number };
	/** Where painting has got to. It goes on from there for a newer frame, so that the last rows get their turn. */
	private position = 0;
	private column = 0;
	/** How often placing has begun since a cell was last painted. */
	private restarts = 0;

	constructor(frame: Frame, glass: Glass, slots: Slots, placer: Placer) {
		this.frame = frame;
		this.glass = glass;
		this.slots = slots;
		this.placer = placer;
	}

	/** Whether the next step may compute for milliseconds. */
	get isPlanning(): boolean {
		return (
			this.placer.isPlacing || (this.placer.awaited !== 0 && !this.glyph && !this.column && !this.frame.changedRows)
		);
	}

	/** Does all that is left. */
	finish(): void {
		const frame = this.frame;
		const glass = this.glass;
		const rows = frame.changedRows;
		// Most frames change only text, and go in one pass.
		if (glass.isPlain && !(frame.unplaced || frame.crowded || this.slots.unsent || this.glyph || this.column)) {
			if (rows) glass.paintRows(frame.codes, rows);
			frame.changedRows = 0;
			if (!this.shifting) return;
		}
		while (this.step(frame.columns + GLYPH_ROWS * 2));
	}

	/** Sends `limit` cells or glyph rows at most, and an address. Returns false if there was nothing left to do. */
	step(limit: number): boolean {
		const frame = this.frame;
		const slots = this.slots;
		if (frame.unplaced && ++this.restarts === MOST_RESTARTS) this.finish();
		else if (this.placer.isPlacing) this.placer.step();
		else if (this.glyph || slots.unsent & ~slots.occupied) this.sendGlyph(limit);
		else if (this.column || frame.changedRows) this.paintRow(limit);
		else if (this.placer.awaited) this.placer.makeWay(limit > 3 ? limit >> 2 : 1);
		else if (this.shifting) this.shift();
		else if (slots.occupied) slots.occupied = 0;
		else {
			this.position = this.restarts = 0;
			return false;
		}
		return true;
	}

	private sendGlyph(limit: number): void {
		const slots = this.slots;
		const { chips } = this.glass;
		if (!this.glyph) {
			let slot = 0;
			while (!(slots.unsent & ~slots.occupied & (1 << slot))) slot++;
			this.glyph = { dots: slots.take(slot), index: CGRAM_START + slot * GLYPH_ROWS };
		}
		const { dots, index } = this.glyph;
		const rows = Math.max(1, Math.floor((limit + 1) / chips.length) - 1);
		for (const chip of chips) chip.update(index, dots.subarray(0, rows));
		this.glyph = rows < dots.length ? { dots: dots.subarray(rows), index: index + rows } : undefined;
	}

	private paintRow(limit: number): void {
		const frame = this.frame;
		const { rowOrder, rows } = this.glass.geometry;
		let position = this.position;
		let column = this.column;
		if (column === 0) {
			while (!(frame.changedRows & (1 << rowOrder[position]))) position = (position + 1) % rows;
			frame.changedRows ^= 1 << rowOrder[position];
		}
		const row = rowOrder[position];
		column = this.glass.paintCells(frame.codes[row], column, row, limit) % frame.columns;
		this.column = column;
		this.restarts = 0;
		this.position = column ? position : (position + 1) % rows;
	}

	private shift(): void {
		const { chips, shifts } = this.glass;
		const number = chips.findIndex((chip, index) => chip.shift !== shifts[index]);
		const chip = chips[number];
		if (chip) chip.shiftDisplay(Chip.stepToward(chip.shift, shifts[number], chip.lineLength));
		else this.shifting = false;
	}
}
