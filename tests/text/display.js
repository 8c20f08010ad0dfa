import LCD from "hd44780";
import { createBoard } from "hd44780/testing";

/** An LCD on a fresh virtual board, with the start-up instructions already taken from the log. */
export function openDisplay({ size = "16x2", rom = "A00" } = {}) {
	const board = createBoard({ size, rom });
	const [columns, rows] = size.split("x").map(Number);
	const gpio = { io: board.device.io, rs: 16, enable: 17, data: [18, 19, 20, 21] };
	const lcd = new LCD({ columns, rows, rom, gpio });
	board.takeInstructions();
	return { board, lcd };
}

/** The dots of the first cells of a row, each as a string that can be compared and put in a set. */
export function picturesOf(board, count, row = 0) {
	return Array.from({ length: count }, (_, column) => board.dots(column, row).join());
}

/** How many glyphs were loaded since the log was last taken. */
export function takeGlyphLoads(board) {
	let inCGRAM = false;
	let bytes = 0;
	for (const { name } of board.takeInstructions()) {
		if (name === "write") bytes += inCGRAM ? 1 : 0;
		else if (["cgram-address", "ddram-address", "clear", "home"].includes(name)) inCGRAM = name === "cgram-address";
	}
	return bytes / 8;
}

export function range(first, last) {
	return Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));
}
