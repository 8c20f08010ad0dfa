import platform from "hd44780/platform";
import type { TimerId } from "../../platform.js";
import { FIRST_YEAR, HOUR, LAST_YEAR, MINUTE, modulo, startOfDate } from "./calendar.js";
import type { Timekeeper } from "./timekeeper.js";

/** An ECMA-419 real-time clock. Its time is in milliseconds since 1970, and undefined once it has been lost. */
export interface RealTimeClock {
	time: number | undefined;
}

export interface ClockChipOptions {
	readonly chip: RealTimeClock;
	readonly timekeeper: Timekeeper;
	onTime(): void;
	/** Called after each attempt to use the chip, with the error if it failed. */
	onResult(error?: unknown): void;
}

const POLL_INTERVAL = 20;
const POLLS_FOR_A_TICK = 60;
const READ_INTERVAL = HOUR * 1000;
const RETRY_INTERVAL = MINUTE * 1000;

/** Keeps the timekeeper and a real-time clock in step. Such chips count whole seconds, so both ways wait for one. */
export class ClockChip {
	readonly #options: ClockChipOptions;
	readonly #timers = platform().timer;
	readonly #timer: TimerId;
	#mustWrite = false;
	#firstReading = 0;
	/** Readings so far in the wait for the chip's next second. */
	#polls = 0;

	constructor(options: ClockChipOptions) {
		this.#options = options;
		this.#timer = this.#timers.set(() => this.#step(), 0, READ_INTERVAL);
	}

	/** Copies the timekeeper's time to the chip, as the next second begins. */
	save(): void {
		this.#mustWrite = true;
		this.#wait(0);
	}

	close(): void {
		this.#timers.clear(this.#timer);
	}

	#step(): void {
		const polls = this.#polls;
		this.#polls = 0;
		try {
			this.#wait(this.#mustWrite ? this.#write() : this.#read(polls));
			this.#options.onResult();
		} catch (error) {
			this.#wait(RETRY_INTERVAL);
			this.#options.onResult(error);
		}
	}

	#wait(milliseconds: number): void {
		this.#timers.schedule(this.#timer, milliseconds, READ_INTERVAL);
	}

	/** Returns the time until the next step, as does `#read`. */
	#write(): number {
		const { chip, timekeeper } = this.#options;
		const now = timekeeper.timeAt(timekeeper.uptime) ?? 0;
		const late = modulo(now, 1000);
		if (late > 5 * POLL_INTERVAL) return 1000 - late;
		chip.time = now - late;
		this.#mustWrite = false;
		return READ_INTERVAL;
	}

	#read(polls: number): number {
		const { chip, timekeeper } = this.#options;
		// Some drivers give a Date, and some a date in 1900 or 2000 after their battery has run out.
		const reading = Number(chip.time);
		const seconds = reading / 1000;
		if (!(seconds >= startOfDate(FIRST_YEAR, 1, 1) && seconds < startOfDate(LAST_YEAR + 1, 1, 1))) return READ_INTERVAL;

		if (polls === 0) this.#firstReading = reading;
		if (reading !== this.#firstReading) {
			timekeeper.set(reading + POLL_INTERVAL / 2);
			this.#options.onTime();
		} else if (polls < POLLS_FOR_A_TICK) {
			this.#polls = polls + 1;
			return POLL_INTERVAL;
		}
		return READ_INTERVAL;
	}
}
