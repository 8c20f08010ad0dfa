import platform from "hd44780/platform";
import { DAY } from "./calendar.js";

/** A board's own clock starts in 1970, and stays there unless something has set it. */
const END_OF_1970 = 365 * DAY * 1000;

/**
 * Counts time on the millisecond tick counter, as `Date.now()` on an RP2040 jumps back when that counter wraps, and
 * can only be set to a whole second. It has to be read at least once in 24 days.
 */
export class Timekeeper {
	readonly #platform = platform();
	#ticks = this.#platform.ticks();
	#uptime = 0;
	#timeAtStart: number | undefined;

	constructor() {
		this.set(Date.now());
	}

	/** Milliseconds since start-up. It never wraps or jumps. */
	get uptime(): number {
		const ticks = this.#platform.ticks();
		this.#uptime += (ticks - this.#ticks) | 0;
		this.#ticks = ticks;
		return this.#uptime;
	}

	/** Milliseconds since 1970 in UTC at a given uptime, or undefined while the time is not known. */
	timeAt(uptime: number): number | undefined {
		return this.#timeAtStart === undefined ? undefined : this.#timeAtStart + uptime;
	}

	/** Returns whether it believed the time. */
	set(time: number): boolean {
		const believable = time < 0 || time >= END_OF_1970;
		if (believable) this.#timeAtStart = Math.round(time) - this.uptime;
		return believable;
	}
}
