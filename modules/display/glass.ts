import type { Chip } from "../controller/chip.js";
import type { Geometry } from "../controller/geometry.js";
import { SLOTS, SPACE } from "../controller/memory.js";

/** The cells of the panel, as its chips are recorded to hold them. */
export class Glass {
	readonly geometry: Geometry;
	readonly chips: readonly Chip[];
	/** How far each chip is to be shifted once the frame is painted. Cells are painted where they will then be seen. */
	readonly shifts: number[];

	constructor(geometry: Geometry, chips: readonly Chip[]) {
		this.geometry = geometry;
		this.chips = chips;
		this.shifts = chips.map(() => 0);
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
	paint(codes: Uint8Array, column: number, row: number, limit: number): number {
		const { geometry } = this;
		const chip = geometry.chipOf(row);
		const index = geometry.indexOf(column, row, this.shifts[chip]);
		let end = geometry.endOfRun(column, index);
		if (end > column + limit) end = column + limit;
		this.chips[chip].update(index, codes, column, end);
		return end;
	}

	/** A mask of the slots that can be seen now. */
	slotsInView(): number {
		let slots = 0;
		this.#forEachRunInView(({ memory }, start, end) => {
			for (let index = start; index < end; index++) if (memory[index] < SLOTS) slots |= 1 << memory[index];
		});
		return slots;
	}

	/** Blanks up to `limit` of the cells that show a slot now. */
	blankSlot(slot: number, limit: number): void {
		const space = Uint8Array.of(SPACE);
		let left = limit;
		this.#forEachRunInView((chip, start, end) => {
			for (let index = start; index < end; index++)
				if (chip.memory[index] === slot && left-- > 0) chip.update(index, space, 0, 1);
		});
	}

	#forEachRunInView(visit: (chip: Chip, start: number, end: number) => void): void {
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
