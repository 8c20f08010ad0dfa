import { Chip, FORWARD, UNKNOWN } from "./chip.js";
import { DISPLAY_CONTROL, EIGHT_BIT, FUNCTION_SET, HOME } from "./instructions.js";
import { CGRAM_START, DDRAM_SIZE, MEMORY_SIZE, UNKNOWN_ROW } from "./memory.js";
import { AFTER_FIRST_WAKE, AFTER_SECOND_WAKE } from "./timing.js";

/** What can be put in doubt. The parts are restored in this order. */
export const PHASE = 0x03;
export const REGISTERS = 0x1c;
export const SHIFT_OFFSET = 0x20;
export const MEMORY = 0x40;
export const EVERYTHING = PHASE | REGISTERS | SHIFT_OFFSET | MEMORY;

// The steps of PHASE and REGISTERS.
const FIRST_WAKE = 0x01;
const LATER_WAKES = 0x02;
const FUNCTION = 0x04;
const CONTROL = 0x08;
const ENTRY = 0x10;

const WAKE = FUNCTION_SET | EIGHT_BIT;

/** Where the known part of a memory that starts at `start` ends, within `limit` bytes. */
export function endOfKnown(chip: Chip, start: number, limit: number): number {
	if (start < CGRAM_START) return Math.min(start + limit, DDRAM_SIZE);
	let end = start;
	while (end < start + limit && end < MEMORY_SIZE && chip.memory[end] !== UNKNOWN_ROW) end++;
	return end;
}

/** The first index from `index` on whose content is known, or MEMORY_SIZE. */
export function nextKnown(chip: Chip, index: number): number {
	let next = index;
	while (next >= CGRAM_START && next < MEMORY_SIZE && chip.memory[next] === UNKNOWN_ROW) next++;
	return next;
}

/** Brings a chip from any state to the recorded one, a few bytes at a time, with no clear and no display-off. */
export class Restorer {
	private readonly chip: Chip;
	private doubts = 0;
	/** The chip's real shift, while it is on its way back from home. */
	private shift = UNKNOWN;
	private index = 0;

	constructor(chip: Chip) {
		this.chip = chip;
	}

	/** Start-up by instruction. Returns how long a byte takes on this bus, in microseconds. */
	start(now: () => number): number {
		const chip = this.chip;
		this.firstWake();
		this.laterWakes();
		chip.link.flush();
		const began = now();
		chip.command(chip.functionSet);
		chip.command(DISPLAY_CONTROL);
		chip.link.flush();
		const byteTime = ((now() - began) | 0) >> 1;
		chip.clear();
		chip.useEntryMode(FORWARD);
		chip.command(chip.displayControl);
		return Math.max(byteTime, chip.times.byte);
	}

	doubt(parts: number): void {
		this.doubts |= parts;
		if (parts & SHIFT_OFFSET) this.shift = UNKNOWN;
		if (parts & MEMORY) this.index = 0;
	}

	/** Sends about `limit` bytes at most. Returns false if there was nothing left to do. */
	step(limit: number): boolean {
		const chip = this.chip;
		const next = this.doubts & -this.doubts;
		let done = true;
		if (next === FIRST_WAKE) this.firstWake();
		else if (next === LATER_WAKES) this.laterWakes();
		else if (next === FUNCTION) chip.command(chip.functionSet);
		else if (next === CONTROL) chip.command(chip.displayControl);
		else if (next === ENTRY) {
			chip.activeEntryMode = chip.counter = UNKNOWN;
			chip.useEntryMode(chip.entryMode);
		} else if (next === SHIFT_OFFSET) done = this.stepShift();
		else if (next === MEMORY) done = this.stepMemory(limit);
		if (done) this.doubts ^= next;
		return next !== 0;
	}

	/**
	 * If the chip holds half a byte, this finishes it as an instruction that ends in 0011. That may be home, but it
	 * cannot be clear or display-off.
	 */
	private firstWake(): void {
		const { link, times } = this.chip;
		this.chip.select();
		link.pulse(WAKE);
		link.hold(Math.max(AFTER_FIRST_WAKE, times.clearOrHome));
	}

	/** Two more leave the chip on the 8-bit bus, from any state. */
	private laterWakes(): void {
		const { link } = this.chip;
		this.chip.select();
		link.pulse(WAKE);
		link.hold(AFTER_SECOND_WAKE);
		link.pulse(WAKE);
		if (link.width === 4) link.pulse(FUNCTION_SET);
	}

	/** The shift cannot be read or set, only undone and made again. */
	private stepShift(): boolean {
		const chip = this.chip;
		const wanted = chip.shift;
		if (this.shift === UNKNOWN) {
			chip.command(HOME);
			chip.counter = this.shift = 0;
		} else {
			chip.shift = this.shift;
			chip.shiftDisplay(Chip.stepToward(chip.shift, wanted, chip.lineLength));
			this.shift = chip.shift;
			chip.shift = wanted;
		}
		return this.shift === wanted;
	}

	private stepMemory(limit: number): boolean {
		const chip = this.chip;
		const end = endOfKnown(chip, this.index, limit);
		chip.repaint(this.index, end);
		this.index = nextKnown(chip, end);
		if (this.index < MEMORY_SIZE) return false;
		chip.seek(chip.cursor);
		return true;
	}
}
