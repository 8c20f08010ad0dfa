/**
 * Any wiring that can pulse E: a shift register, a memory-mapped port, another expander. The library decides what
 * to send and waits while the chip is busy, so a bus only has to keep the times within one pulse.
 */
export interface Bus {
	/** How many data lines are wired: D4–D7, or D0–D7. */
	readonly width: 4 | 8;
	/** 2 when both enables of a 40x4 are wired. Default 1. */
	readonly chips?: 1 | 2;
	/**
	 * Writes with one pulse: sets RS, and RW low, 100 ns before E rises; puts `bits` on D7–D0; holds E high for 500 ns;
	 * and changes nothing for 20 ns after it falls. A 4-bit bus ignores the low four bits. `chip` 1 means E2.
	 */
	strobe(bits: number, rs: number, chip: number): void;
	/** Reads with one pulse, where RW is wired: releases the data lines, and returns D7–D0 from 360 ns after E rose. */
	sample?(rs: number, chip: number): number;
	backlight?(on: boolean): void;
	close?(): void;
}
