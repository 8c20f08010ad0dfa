import { BLINK_ON, CURSOR_ON, DISPLAY_CONTROL, DISPLAY_ON } from "../controller/instructions.js";
import { forEachCell } from "../text/cells.js";
import type { Frame } from "./frame.js";
import type { Glass } from "./glass.js";

/** What `print` does at the edges: go on in the next row and then the first, drop the rest, or move the rows up. */
export type Overflow = "wrap" | "clip" | "scroll";

const TAB_WIDTH = 4;

/** The cursor, and printing at it. */
export class Terminal {
	overflow: Overflow;
	/** The display control instruction: whether the display and the cursor show. */
	control = DISPLAY_CONTROL | DISPLAY_ON;
	/** Whether the cursor or its flags have changed since the chips were last told. */
	moved = false;
	private readonly frame: Frame;
	private readonly glass: Glass;
	/** After a full row this is one past the edge, so that a newline which follows does not skip a row. */
	private column = 0;
	/** When clipping, this can be one past the bottom. */
	private row = 0;

	constructor(frame: Frame, glass: Glass, overflow: Overflow) {
		this.frame = frame;
		this.glass = glass;
		this.overflow = overflow;
	}

	moveTo(column: number, row: number): void {
		this.column = column;
		this.row = row;
		this.moved = true;
	}

	print(text: string): void {
		const { columns, rows } = this.glass.geometry;
		this.moved = true;
		forEachCell(text, (cell) => {
			if (cell === "\n") this.newLine();
			else if (cell === "\r") this.column = 0;
			else if (cell === "\b") this.column = Math.max(0, this.column - 1);
			else if (cell === "\t") this.column = Math.min(columns, this.column + TAB_WIDTH - (this.column % TAB_WIDTH));
			else {
				if (this.overflow !== "clip" && (this.column === columns || this.row === rows)) this.newLine();
				if (this.column < columns && this.row < rows) this.frame.setCharacter(this.column++, this.row, cell);
			}
		});
	}

	/** Tells the chips where the cursor is. Of the two in a 40x4, only the one that has it shows it. */
	placeCursor(): void {
		const glass = this.glass;
		const { columns, rows } = glass.geometry;
		let column = this.column;
		let row = Math.min(this.row, rows - 1);
		if (column === columns) {
			const goesOn = this.overflow === "wrap" || (this.overflow === "scroll" && row < rows - 1);
			column = goesOn ? 0 : columns - 1;
			if (goesOn) row = (row + 1) % rows;
		}
		const owner = glass.chipAt(row);
		owner.cursor = glass.indexAt(column, row);
		for (const chip of glass.chips) if (chip !== owner) chip.setDisplayControl(this.control & ~(CURSOR_ON | BLINK_ON));
		if (this.control & (CURSOR_ON | BLINK_ON)) owner.seek(owner.cursor);
		owner.setDisplayControl(this.control);
		this.moved = false;
	}

	private newLine(): void {
		const { rows } = this.glass.geometry;
		this.column = 0;
		if (this.row < rows - 1) this.row++;
		else if (this.overflow === "clip") this.row = rows;
		else if (this.overflow === "wrap") this.row = 0;
		else {
			this.frame.scrollUp();
			this.row = rows - 1;
		}
	}
}
