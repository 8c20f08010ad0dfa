import type { BusyTimes, Link } from "../bus/link.js";
import {
	BLINK_ON,
	CLEAR,
	CURSOR_ON,
	DATA,
	DISPLAY_CONTROL,
	DISPLAY_ON,
	EIGHT_BIT,
	ENTRY_MODE,
	FUNCTION_SET,
	HOME,
	INCREMENT,
	INSTRUCTION,
	SHIFT,
	TALL_FONT,
	TO_THE_RIGHT,
	TWO_LINES,
	WHOLE_DISPLAY,
} from "./instructions.js";
import {
	addressInstruction,
	DDRAM_SIZE,
	MEMORY_SIZE,
	recordedByte,
	SECOND_LINE_INDEX,
	SPACE,
	stepIndex,
	UNKNOWN_ROW,
} from "./memory.js";

/** The entry mode that text is written in. */
export const FORWARD = ENTRY_MODE | INCREMENT;

/** For the address counter or a register, when what the chip holds is in doubt. */
export const UNKNOWN = -1;

/**
 * One HD44780: a record of everything that it should hold, and the writes that keep the two alike. Every byte goes
 * through here, so the record is what text is compared with, and what a damaged chip is restored from.
 */
export class Chip {
	readonly link: Link;
	readonly times: BusyTimes;
	/** Both memories, by index. */
	readonly memory = new Uint8Array(MEMORY_SIZE);
	functionSet: number;
	displayControl = DISPLAY_CONTROL | DISPLAY_ON;
	/** How far the display is shifted left. */
	shift = 0;

	/** The entry mode and address that the app has asked for. Text borrows both, and `rest` gives them back. */
	entryMode = FORWARD;
	cursor = 0;
	/** What the chip has now. */
	activeEntryMode = UNKNOWN;
	counter = UNKNOWN;

	/** What the app has done through the controller that text has to allow for: a mask of slots, and a change of lines. */
	overwrittenSlots = 0;
	linesChanged = false;

	readonly #number: number;

	constructor(link: Link, number: number, times: BusyTimes, twoLines: boolean) {
		this.link = link;
		this.times = times;
		this.#number = number;
		this.functionSet = FUNCTION_SET | (link.width === 8 ? EIGHT_BIT : 0) | (twoLines ? TWO_LINES : 0);
		this.memory.fill(UNKNOWN_ROW);
	}

	get twoLines(): boolean {
		return (this.functionSet & TWO_LINES) !== 0;
	}

	get tallFont(): boolean {
		return (this.functionSet & TALL_FONT) !== 0;
	}

	get lineLength(): number {
		return this.twoLines ? SECOND_LINE_INDEX : DDRAM_SIZE;
	}

	select(): void {
		this.link.select(this.#number);
	}

	command(instruction: number): void {
		this.link.select(this.#number);
		this.link.write(instruction, INSTRUCTION);
		if (instruction <= HOME) this.link.hold(this.times.clearOrHome, true);
	}

	clear(): void {
		this.command(CLEAR);
		this.memory.fill(SPACE, 0, DDRAM_SIZE);
		this.shift = this.cursor = this.counter = 0;
		this.entryMode |= INCREMENT;
		this.activeEntryMode |= INCREMENT;
	}

	home(): void {
		this.command(HOME);
		this.shift = this.cursor = this.counter = 0;
	}

	/** One cell to the left for 1, or to the right for -1. */
	shiftDisplay(step: number): void {
		this.command(SHIFT | WHOLE_DISPLAY | (step < 0 ? TO_THE_RIGHT : 0));
		this.noteShift(step);
	}

	noteShift(step: number): void {
		this.shift = (this.shift + step + this.lineLength) % this.lineLength;
	}

	/** Shifts one cell the shorter way from `from` to `to`, and returns the step. */
	static stepToward(from: number, to: number, lineLength: number): number {
		return (to - from + lineLength) % lineLength <= lineLength / 2 ? 1 : -1;
	}

	setDisplayControl(instruction: number): void {
		if (instruction === this.displayControl) return;
		this.displayControl = instruction;
		this.command(instruction);
	}

	useEntryMode(instruction: number): void {
		if (instruction === this.activeEntryMode) return;
		this.activeEntryMode = instruction;
		this.command(instruction);
	}

	seek(index: number): void {
		if (index === this.counter) return;
		this.counter = index;
		this.command(addressInstruction(index, this.twoLines));
	}

	/** Makes memory from `index` on hold `bytes[start]` to `bytes[end - 1]`, sending only those that differ. */
	update(index: number, bytes: Uint8Array, start: number, end: number): void {
		const { link, memory } = this;
		const offset = index - start;
		// Each turn of the inner loop fits in the chip's busy time, so keep it short.
		for (let i = start; i < end; i++) {
			let byte = bytes[i];
			if (byte === memory[i + offset]) continue;
			this.#beginRun(i + offset);
			do {
				link.write(byte, DATA);
				if (++i === end) break;
				byte = bytes[i];
			} while (byte !== memory[i + offset]);
			this.#endRun(i + offset);
		}
		memory.set(start === 0 && end === bytes.length ? bytes : bytes.subarray(start, end), index);
	}

	/** Sends a part of one memory again, whatever the chip is thought to hold. */
	repaint(start: number, end: number): void {
		this.counter = UNKNOWN;
		this.#beginRun(start);
		for (let index = start; index < end; index++) this.link.write(this.memory[index], DATA);
		this.#endRun(end);
	}

	/** Reads a part of one memory, and tells whether it is as recorded. */
	holds(start: number, end: number): boolean {
		this.counter = UNKNOWN; // a read is valid only after an address
		this.#beginRun(start);
		this.counter = UNKNOWN;
		for (let index = start; index < end; index++)
			if (recordedByte(index, this.link.read(DATA)) !== this.memory[index]) return false;
		return true;
	}

	/** Gives the app its entry mode back, and its address too if a cursor shows it. */
	rest(): void {
		if (this.activeEntryMode !== this.entryMode) this.useEntryMode(this.entryMode);
		if (this.displayControl & (CURSOR_ON | BLINK_ON)) this.seek(this.cursor);
	}

	#beginRun(index: number): void {
		if (this.activeEntryMode !== FORWARD) this.useEntryMode(FORWARD);
		if (index === this.counter) this.select();
		else this.seek(index);
	}

	#endRun(end: number): void {
		this.counter = end === DDRAM_SIZE || end === MEMORY_SIZE ? stepIndex(end - 1, 1) : end;
	}
}
