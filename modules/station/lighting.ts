import type { Preferences } from "./settings/preferences.js";
import { minuteOfDay, modulo } from "./time/calendar.js";

/** Someone who is using the buttons can always see the glass. */
const LEAST_WHEN_AWAKE = 30;

/** The backlight's level, from 0 to 1. It is never night while the time is not known. */
export function backlightLevel(preferences: Preferences, local: number | undefined, awake: boolean): number {
	const { dayBrightness, nightBrightness } = preferences;
	if (awake) return Math.max(dayBrightness, LEAST_WHEN_AWAKE) / 100;
	return (local !== undefined && isNight(preferences, local) ? nightBrightness : dayBrightness) / 100;
}

function isNight({ nightDimming, nightStart, nightEnd }: Preferences, local: number): boolean {
	const sinceStart = (minute: number): number => modulo(minute - nightStart, 24 * 60);
	return nightDimming === 1 && sinceStart(minuteOfDay(local)) < sinceStart(nightEnd);
}
