import { DAY, MINUTE, modulo, weekdayOf } from "./calendar.js";

/** The days on which the alarm rings. Stored by index, so add to the end only. */
export const ALARM_DAYS = Object.freeze(["off", "daily", "weekdays", "weekends"] as const);

const RING_TIME = 3 * MINUTE;
/** A correction of the clock up to this long still rings an alarm that it steps over. A longer one is a new time. */
const LONGEST_STEP = 5 * MINUTE;

export interface AlarmSetting {
	/** An index into `ALARM_DAYS`. */
	readonly alarmDays: number;
	/** Minutes since midnight. */
	readonly alarmTime: number;
}

export interface Moment {
	readonly utc: number;
	readonly local: number;
}

/** Decides when to ring. Ringing and snoozing are timed in seconds of uptime, which no setting of the clock moves. */
export class Alarm {
	#state: "quiet" | "ringing" | "snoozing" = "quiet";
	#stateEnds = 0;
	#previous: Moment | undefined;
	#lastRung: number | undefined;

	get state(): "quiet" | "ringing" | "snoozing" {
		return this.#state;
	}

	/** Call at least once a second. */
	update(setting: AlarmSetting, now: Moment | undefined, uptime: number): void {
		if (now && this.#comesDue(setting, now)) this.#ring(uptime);
		this.#previous = now;

		if (ALARM_DAYS[setting.alarmDays] === "off") this.stop();
		else if (this.#state === "snoozing" && uptime >= this.#stateEnds) this.#ring(uptime);
		else if (uptime >= this.#stateEnds) this.stop();
	}

	snooze(minutes: number, uptime: number): void {
		this.#state = "snoozing";
		this.#stateEnds = uptime + minutes * MINUTE;
	}

	stop(): void {
		this.#state = "quiet";
	}

	/** Lets the alarm ring again at a time at which it has rung already, for when someone sets the clock back. */
	forget(): void {
		this.#previous = this.#lastRung = undefined;
	}

	#ring(uptime: number): void {
		this.#state = "ringing";
		this.#stateEnds = uptime + RING_TIME;
	}

	// Looking for a crossing, not a match, rings an alarm in a skipped hour as the clocks jump. Remembering the local
	// time that rang keeps a repeated hour, or a small step back, from ringing it again.
	#comesDue({ alarmDays, alarmTime }: AlarmSetting, now: Moment): boolean {
		const previous = this.#previous;
		if (!previous || now.utc - previous.utc > LONGEST_STEP) return false;
		const latest = now.local - modulo(now.local - alarmTime * MINUTE, DAY);
		if (latest <= previous.local || latest === this.#lastRung || !ringsOn(alarmDays, weekdayOf(latest))) return false;
		this.#lastRung = latest;
		return true;
	}
}

function ringsOn(alarmDays: number, weekday: number): boolean {
	const days = ALARM_DAYS[alarmDays];
	return days === "daily" || days === (weekday === 0 || weekday === 6 ? "weekends" : "weekdays");
}
