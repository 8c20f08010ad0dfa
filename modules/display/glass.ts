import { type Chip, DRAFT } from "../controller/chip.js";
import type { Geometry } from "../controller/geometry.js";
import { DDRAM_SIZE, SLOTS, SPACE } from "../controller/memory.js";

/** The cells of the panel, as its chips are recorded to hold them. */
export class Glass {
	readonly geometry: Geometry;
	readonly chips: readonly Chip[];
	/** How far each chip is to be shifted once the frame is painted. Cells are painted where they will then be seen. */
	shifts: readonly number[] = [];
	/** Whether there is one chip, and each row is one stretch of its DDRAM. */
	isPlain = false;
	private rowStarts: number[] = [];

	constructor(geometry: Geometry, chips: readonly Chip[]) {
		this.geometry = geometry;
		this.chips = chips;
		this.setShifts(() => 0);
	}

	setShifts(shiftOf: (chip: Chip, number: number) => number): void {
		const { geometry, chips } = this;
		this.shifts = chips.map(shiftOf);
		this.rowStarts = geometry.rowOrder.slice(0, geometry.rows).map((_, row) => this.indexAt(0, row));
		this.isPlain =
			chips.length === 1 && this.rowStarts.every((start) => geometry.endOfRun(0, start) === geometry.columns);
	}

	chipAt(row: number): Chip {
		return this.chips[this.geometry.chipOf(row)];
	}

	indexAt(column: number, row: number): number {
		return this.geometry.indexOf(column, row, this.shifts[this.geometry.chipOf(row)]);
	}

	codeAt(column: number, row: number): number {
		return this.chipAt(row).memory[this.indexAt(column, row)];
	}

	/** Paints up to `limit` cells from `column` on, and returns the column after the last. */
	paintCells(codes: Uint8Array, column: number, row: number, limit: number): number {
		const index = this.indexAt(column, row);
		const end = Math.min(column + limit, this.geometry.endOfRun(column, index));
		this.chipAt(row).update(index, codes.subarray(column, end));
		return end;
	}

	/** Paints the rows in a mask in one pass through DDRAM. Only for when `isPlain`. */
	paintRows(codes: readonly Uint8Array[], rows: number): void {
		const chip = this.chips[0];
		let first = DDRAM_SIZE;
		let last = 0;
		let left = rows;
		do {
			const row = left & 3 ? ~left & 1 : 3 - ((left >> 2) & 1); // the lowest
			const start = this.rowStarts[row];
			chip.memory.set(codes[row], DRAFT + start);
			if (start < first) first = start;
			if (start > last) last = start;
			left &= left - 1;
		} while (left);
		chip.sendDraft(first, last + this.geometry.columns);
	}

	/** A mask of the slots that can be seen now. */
	slotsInView(): number {
		let slots = 0;
		this.forEachRunInView(({ memory }, start, end) => {
			for (let index = start; index < end; index++) if (memory[index] < SLOTS) slots |= 1 << memory[index];
		});
		return slots;
	}

	/** Blanks up to `limit` of the cells that show these slots now. Returns whether that was all of them. */
	blankSlots(slots: number, limit: number): boolean {
		let left = limit;
		this.forEachRunInView((chip, start, end) => {
			const { memory } = chip;
			const before = left;
			for (let index = start; index < end && left >= 0; index++)
				if (memory[index] < SLOTS && slots & (1 << memory[index]) && left-- > 0) memory[DRAFT + index] = SPACE;
			if (left < before) chip.sendDraft(start, end);
		});
		return left >= 0;
	}

	private forEachRunInView(visit: (chip: Chip, start: number, end: number) => void): void {
		const { geometry } = this;
		for (let row = 0; row < geometry.rows; row++) {
			const chip = this.chipAt(row);
			for (let column = 0, end: number; column < geometry.columns; column = end) {
				const index = geometry.indexOf(column, row, chip.shift);
				end = geometry.endOfRun(column, index);
				visit(chip, index, index + end - column);
			}
		}
	}
}
