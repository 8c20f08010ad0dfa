import type { Chip } from "../controller/chip.js";
import { TALL_FONT, TWO_LINES, withFlag } from "../controller/instructions.js";
import { SLOTS } from "../controller/memory.js";
import { MEMORY, REGISTERS, SHIFT_OFFSET } from "../controller/restorer.js";
import type { Slots } from "../text/slots.js";
import type { Frame } from "./frame.js";
import type { Glass } from "./glass.js";
import type { Terminal } from "./terminal.js";
import type { Updater } from "./updater.js";

export interface DisplayParts {
	readonly frame: Frame;
	readonly glass: Glass;
	readonly slots: Slots;
	readonly terminal: Terminal;
	readonly updater: Updater;
}

/** Takes what the app has done through a controller as the state that text goes on from. `last` is the chip it used last. */
export function adopt({ frame, glass, slots, terminal, updater }: DisplayParts, last: Chip): void {
	const { columns, rows, twoLines } = glass.geometry;
	for (const chip of glass.chips) {
		if (chip.linesChanged) {
			// The glass needs its own number of lines, and what a change of it does to DDRAM is not specified.
			chip.functionSet = withFlag(chip.functionSet & ~(twoLines ? TALL_FONT : 0), TWO_LINES, twoLines);
			chip.noteShift(0);
			updater.doubt(REGISTERS | SHIFT_OFFSET | MEMORY);
		}
		slots.adopt(chip.overwrittenSlots, chip.tallFont);
		chip.linesChanged = false;
		chip.overwrittenSlots = 0;
	}
	glass.setShifts((chip) => chip.shift);

	for (let row = 0; row < rows; row++)
		for (let column = 0; column < columns; column++) {
			const code = glass.codeAt(column, row);
			if (code !== frame.codes[row][column])
				frame.setCell(column, row, (code < SLOTS && slots.characters[code]) || code);
			if (glass.chipAt(row) === last && glass.indexAt(column, row) === last.cursor) terminal.moveTo(column, row);
		}
	frame.unplaced = true;
	terminal.control = last.displayControl;
	terminal.moved = true;
}
