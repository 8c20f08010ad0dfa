import { type Frame, type Raster, rasterize } from "../frame.js";
import { boxed, terminalWidth } from "../terminal-text.js";

export interface Space {
	readonly columns: number;
	readonly rows: number;
	readonly colour: boolean;
}

const RESET = "\x1b[0m";
const DARK = 2;
const MARGIN = 2;

/** xterm's colours for a gap, a clear dot and a dark dot, as the backlight gets brighter. */
const PALETTES = [
	[101, 65, 16],
	[107, 71, 16],
	[149, 113, 16],
];

function palette({ backlight }: Frame): readonly number[] {
	return PALETTES[backlight >= 0.5 ? 2 : backlight > 0 ? 1 : 0];
}

function dotAt({ width, height, dots }: Raster, x: number, y: number): number {
	return x >= 0 && x < width && y >= 0 && y < height ? dots[y * width + x] : 0;
}

function grid(columns: number, rows: number, draw: (column: number, row: number) => string): string[] {
	return Array.from({ length: rows }, (_, row) =>
		Array.from({ length: columns }, (_, column) => draw(column, row)).join(""),
	);
}

/** Two dots to a character, one above the other, which makes them about square. */
function halfBlocks(frame: Frame, colour: boolean): string[] {
	const raster = rasterize(frame);
	const rows = Math.ceil(raster.height / 2);
	if (!colour) {
		const dark = (x: number, y: number): number => Number(dotAt(raster, x - 1, y) === DARK);
		return boxed(grid(raster.width + 2, rows, (x, row) => " ▀▄█"[dark(x, row * 2) + 2 * dark(x, row * 2 + 1)]));
	}
	const colours = palette(frame);
	let last = "";
	return grid(raster.width + 2 * MARGIN, rows + MARGIN, (column, row) => {
		const [upper, lower] = [0, 1].map((half) => colours[dotAt(raster, column - MARGIN, row * 2 + half - MARGIN)]);
		const pen = `\x1b[38;5;${upper};48;5;${lower}m`;
		const change = column === 0 || pen !== last ? pen : "";
		last = pen;
		return `${change}▀`;
	}).map((line) => line + RESET);
}

/** The bits of a Braille pattern, for its two columns of four dots. */
const BRAILLE_BITS = [
	[0x01, 0x02, 0x04, 0x40],
	[0x08, 0x10, 0x20, 0x80],
];

function lit(lines: readonly string[], frame: Frame, colour: boolean): string[] {
	if (!colour) return boxed(lines);
	const [background, , ink] = palette(frame);
	return boxed(lines).map((line) => `\x1b[38;5;${ink};48;5;${background}m${line}${RESET}`);
}

/** Eight dots to a character, so that a 20x4 fits 80 columns. */
function braille(frame: Frame, colour: boolean): string[] {
	const raster = rasterize(frame);
	const lines = grid(Math.ceil(raster.width / 2), Math.ceil(raster.height / 4), (column, row) => {
		let pattern = 0x2800;
		for (const [x, bits] of BRAILLE_BITS.entries())
			for (const [y, bit] of bits.entries()) if (dotAt(raster, column * 2 + x, row * 4 + y) === DARK) pattern |= bit;
		return String.fromCharCode(pattern);
	});
	return lit(lines, frame, colour);
}

export function drawText(frame: Frame, colour: boolean): string[] {
	return lit(frame.text, frame, colour);
}

/** The panel as lines for a terminal: dot for dot where that fits, with its text in a line beneath, else as text. */
export function drawPanel(frame: Frame, { columns, rows, colour }: Space): string[] {
	const { width, height } = rasterize(frame);
	const text = frame.text.map((row) => row.trim()).join(" | ");
	const caption = terminalWidth(text) <= columns ? text : "";
	if (width + 2 * MARGIN <= columns && Math.ceil(height / 2) + 3 <= rows)
		return [...halfBlocks(frame, colour), caption];
	if (Math.ceil(width / 2) + 2 <= columns && Math.ceil(height / 4) + 3 <= rows)
		return [...braille(frame, colour), caption];
	return drawText(frame, colour);
}
