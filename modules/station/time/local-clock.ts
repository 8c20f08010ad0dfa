import type { Moment } from "./alarm.js";
import { modulo } from "./calendar.js";
import { ClockChip, type RealTimeClock } from "./clock-chip.js";
import type { TimeZone } from "./time-zone.js";
import { Timekeeper } from "./timekeeper.js";

export interface LocalClockOptions {
	readonly zone: TimeZone | undefined;
	readonly chip: RealTimeClock | undefined;
	/** The chip has given the time. */
	onChipTime(): void;
	onChipResult(error?: unknown): void;
}

/** The time on the wall, from whichever source spoke last: the system, the network, a clock chip or the buttons. */
export class LocalClock {
	readonly #timekeeper = new Timekeeper();
	readonly #zone: TimeZone | undefined;
	readonly #chip: ClockChip | undefined;
	#isTrueUTC: boolean;

	constructor({ zone, chip, onChipTime, onChipResult }: LocalClockOptions) {
		const timekeeper = this.#timekeeper;
		this.#zone = zone;
		this.#isTrueUTC = this.at(this.uptime) !== undefined;
		this.#chip = chip && new ClockChip({ chip, timekeeper, onTime: onChipTime, onResult: onChipResult });
	}

	/** In milliseconds. */
	get uptime(): number {
		return this.#timekeeper.uptime;
	}

	/** With no zone, a time set by the buttons is whatever the user says it is, but one from outside is UTC. */
	get showsUTC(): boolean {
		return this.#isTrueUTC && !this.#zone;
	}

	/** In whole seconds; undefined while the time is not known. */
	at(uptime: number): Moment | undefined {
		const time = this.#timekeeper.timeAt(uptime);
		if (time === undefined) return undefined;
		const utc = Math.floor(time / 1000);
		return { utc, local: utc + (this.#zone?.offsetAt(utc) ?? 0) };
	}

	/** Milliseconds since the present second began. */
	intoSecond(uptime: number): number {
		return modulo(this.#timekeeper.timeAt(uptime) ?? uptime, 1000);
	}

	setUTC(milliseconds: number): void {
		if (!this.#timekeeper.set(milliseconds)) return;
		this.#isTrueUTC = true;
		this.#chip?.save();
	}

	setLocal(seconds: number): void {
		const near = this.at(this.uptime)?.utc ?? 0;
		this.setUTC((this.#zone?.toUTC(seconds, near) ?? seconds) * 1000);
		this.#isTrueUTC = false;
	}

	close(): void {
		this.#chip?.close();
	}
}
