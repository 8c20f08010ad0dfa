import { Signal } from "../../../modules/emulator.js";
import type { Header } from "../vcd/header.js";
import { ANY_ENABLE, DATA_LINES, ENABLES } from "../vcd/levels.js";
import { isWrite, type Pulse } from "./beginning.js";
import { SamplingDetector } from "./sampling.js";

const OPENING_PULSES = 128;
const LOW_NIBBLE = 0x0f;
const BUS = DATA_LINES | Signal.RS;

/** A first pass over a capture, which learns in constant memory all that must be known before it is replayed. */
export class Survey {
	readonly sampling: SamplingDetector;
	pulses = 0;
	/** Pulses that wrote while a pin was `x`. */
	unknownWrites = 0;
	/** Whether D0 to D3 carry anything. */
	eightBit = false;

	/** For E and E2, the first pulses, each with the levels in the sample in which it fell. */
	readonly #openings: readonly (Pulse & { after: number })[][] = [[], []];
	/** How many more changes of the data lines were seen inside pulses than between them. */
	#lateChanges = 0;
	#previous?: { time: number; levels: number; unknown: number };
	#steps = 0;
	#firstWrite?: number;
	readonly #rises: (number | undefined)[] = [];
	#busChangedAt = 0;
	#lastSetUp = 0;
	#lastWidth = 0;
	#narrowest = Infinity;
	#narrowestCount = 0;
	#changedSincePulse = 0;
	#unlatched = 0;

	constructor(header: Header) {
		this.sampling = new SamplingDetector(header);
	}

	add(time: number, levels: number, unknown: number): void {
		const previous = this.#previous;
		this.#previous = { time, levels, unknown };
		if (!previous) return;
		// The first step is where the capture begins, which need not be on the grid of its samples.
		if (this.#steps++ > 0) this.sampling.step(time - previous.time);

		const changed = levels ^ previous.levels;
		for (const [chip, enable] of ENABLES.entries()) {
			if (!(changed & previous.levels & enable)) continue;
			this.#addPulse(chip, { rise: this.#rises[chip], fall: time, levels: previous.levels }, levels, previous.unknown);
		}
		if (changed & DATA_LINES && !((levels | previous.levels) & Signal.RW) && !(changed & ANY_ENABLE)) {
			this.#lateChanges += levels & ANY_ENABLE ? 1 : -1;
		}
		if (changed & BUS) this.#addBusChange(time, changed & BUS);
		for (const [chip, enable] of ENABLES.entries()) if (changed & levels & enable) this.#addRise(chip, time);
	}

	/** Whether the driver sets the data after it raises E. Then a change in the sample in which E falls came first. */
	get setsDataLate(): boolean {
		return this.#lateChanges > 0;
	}

	/** The first pulses of one chip. */
	opening(chip: number): Pulse[] {
		const late = this.setsDataLate ? DATA_LINES : 0;
		return this.#openings[chip].map((pulse) => ({ ...pulse, levels: (pulse.levels & ~late) | (pulse.after & late) }));
	}

	/**
	 * Whether pulses fell between samples. Then those that were caught are one sample long, and lines are seen to
	 * change and change back with no pulse to latch them.
	 */
	missedPulses(period: number): boolean {
		return this.#narrowest < 1.5 * period && this.#narrowestCount > 0.9 * this.pulses && this.#unlatched > 0;
	}

	#addBusChange(time: number, lines: number): void {
		this.#busChangedAt = time;
		if (this.pulses > 0 && lines & this.#changedSincePulse) this.#unlatched++;
		this.#changedSincePulse |= lines;
	}

	#addRise(chip: number, time: number): void {
		this.#rises[chip] = time;
		const setUp = time - this.#busChangedAt;
		this.sampling.variation(setUp - this.#lastSetUp);
		this.#lastSetUp = setUp;
		this.#changedSincePulse = 0;
	}

	#addPulse(chip: number, pulse: Pulse, after: number, unknown: number): void {
		// The chip makes nothing of a read whose beginning it did not see.
		if (pulse.rise === undefined && !isWrite(pulse)) return;
		this.pulses++;
		this.#changedSincePulse = 0;
		if (this.#openings[chip].length < OPENING_PULSES) this.#openings[chip].push({ ...pulse, after });
		if (pulse.rise === undefined) return;

		if (isWrite(pulse)) {
			this.#firstWrite ??= pulse.levels;
			this.eightBit ||= ((pulse.levels ^ this.#firstWrite) & LOW_NIBBLE) !== 0;
			if (unknown & (this.eightBit ? BUS : BUS & ~LOW_NIBBLE)) this.unknownWrites++;
		}
		const width = pulse.fall - pulse.rise;
		this.sampling.variation(width - this.#lastWidth);
		this.#lastWidth = width;
		if (width < 0.75 * this.#narrowest) [this.#narrowest, this.#narrowestCount] = [width, 0];
		if (width < 1.25 * this.#narrowest) this.#narrowestCount++;
	}
}
