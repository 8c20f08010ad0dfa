import type { BusyTimes, Link } from "../bus/link.js";
import type { Geometry } from "./geometry.js";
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
	CGRAM_START,
	DDRAM_SIZE,
	MEMORY_SIZE,
	recordedByte,
	SECOND_LINE_INDEX,
	SPACE,
	UNKNOWN_ROW,
} from "./memory.js";

/** The entry mode that text is written in. */
export const FORWARD = ENTRY_MODE | INCREMENT;

export const DRAFT = MEMORY_SIZE;
const DRAFT_WORDS = DRAFT >> 2; // dividing would make it a float

/** For the address counter or a register, when what the chip holds is in doubt. */
export const UNKNOWN = -1;

/** Where the address counter is after a run that ends before `end`. */
function counterAfter(end: number): number {
	if (end === DDRAM_SIZE) return 0;
	return end === MEMORY_SIZE ? CGRAM_START : end;
}

/**
 * One HD44780: a record of everything that it should hold, and the writes that keep the two alike. Every byte goes
 * through here, so the record is what text is compared with, and what a damaged chip is restored from.
 */
export class Chip {
	readonly link: Link;
	readonly times: BusyTimes;
	/** Both memories, by index; and from DRAFT on a copy, in which changes are laid out before they are sent. */
	readonly memory = new Uint8Array(2 * MEMORY_SIZE);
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

	private readonly number: number;
	/** Whether another chip is on the link. */
	private readonly shared: boolean;
	/** The same bytes, to compare four at a time. */
	private readonly words = new Int32Array(this.memory.buffer);

	constructor(link: Link, number: number, times: BusyTimes, { chips, twoLines }: Geometry) {
		this.link = link;
		this.times = times;
		this.number = number;
		this.shared = chips > 1;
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
		this.link.select(this.number);
	}

	command(instruction: number): void {
		if (this.shared) this.select();
		this.link.write(instruction, INSTRUCTION);
		if (instruction <= HOME) this.link.hold(this.times.clearOrHome, true);
	}

	clear(): void {
		this.command(CLEAR);
		this.memory.fill(SPACE, 0, DDRAM_SIZE).fill(SPACE, DRAFT, DRAFT + DDRAM_SIZE);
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
		this.command(addressInstruction(index, this.functionSet));
	}

	/** Notes a byte that the caller has sent. */
	record(index: number, byte: number): void {
		this.memory[index] = this.memory[DRAFT + index] = recordedByte(index, byte);
	}

	/**
	 * Sends what differs in the draft, within one memory from `start` up to `end`. It must not differ elsewhere.
	 * Every frame comes through here, and a call costs as much as a pin write, so it makes few.
	 */
	sendDraft(start: number, end: number): void {
		const link = this.link;
		const memory = this.memory;
		const words = this.words;
		if (this.shared) this.select();
		const endWord = (end + 3) >> 2;
		let word = (start >> 2) - 1;
		let changes = 0;
		for (;;) {
			while (!changes && ++word < endWord) changes = words[word] ^ words[word + DRAFT_WORDS];
			if (!changes) break;
			// Every host is little-endian.
			let index = (word << 2) + (changes & 0xffff ? (changes & 0xff ? 0 : 1) : changes & 0xff0000 ? 2 : 3);
			if (this.activeEntryMode !== FORWARD) this.useEntryMode(FORWARD);
			const address = index === this.counter ? 0 : addressInstruction(index, this.functionSet);
			index = link.writeRun(address, memory, index + DRAFT, end + DRAFT, -DRAFT) - DRAFT;
			this.counter = index < end ? index : counterAfter(end);
			if (index === end) break;
			if (index >> 2 !== word) {
				word = index >> 2;
				changes = words[word] ^ words[word + DRAFT_WORDS];
			}
			changes &= -1 << ((index & 3) << 3);
		}
		memory.copyWithin(start, DRAFT + start, DRAFT + end);
	}

	/** Makes memory from `index` on hold these bytes. */
	update(index: number, bytes: Uint8Array): void {
		this.memory.set(bytes, DRAFT + index);
		this.sendDraft(index, index + bytes.length);
	}

	/** Sends a part of one memory again, whatever the chip is thought to hold. */
	repaint(start: number, end: number): void {
		this.beginRun(start);
		this.link.writeRun(0, this.memory, start, end, this.memory.length); // nothing is that far off to be equal to
		this.counter = counterAfter(end);
	}

	/** Reads a part of one memory, and tells whether it is as recorded. */
	holds(start: number, end: number): boolean {
		this.counter = UNKNOWN; // a read is valid only after an address
		this.beginRun(start);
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

	private beginRun(index: number): void {
		if (this.shared) this.select();
		this.useEntryMode(FORWARD);
		this.seek(index);
	}
}
