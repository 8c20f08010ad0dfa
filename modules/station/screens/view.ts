import type { Language } from "../languages/language.js";
import type { Problem } from "../problem-list.js";
import type { Preferences } from "../settings/preferences.js";
import type { WindUnit } from "../settings/settings.js";
import type { RoomReading, WeatherService } from "../weather/weather.js";

/** All that a screen may show, at one moment. */
export interface View {
	readonly columns: number;
	readonly rows: number;
	readonly words: Language;
	readonly preferences: Preferences;
	/** Local seconds since 1970, or undefined while the time is not known. */
	readonly local: number | undefined;
	/** The time came from outside and no zone is set, so it is probably not the reader's. */
	readonly showsUTC: boolean;
	readonly snoozing: boolean;
	/** Undefined if no weather was asked for. */
	readonly weather: Pick<WeatherService, "report" | "stale" | "problem"> | undefined;
	readonly wind: WindUnit | undefined;
	readonly room: RoomReading | undefined;
	readonly problems: readonly Problem[];
}

export interface Screen {
	/** Whether it fits the panel and has something to show. */
	available(view: View): boolean;
	/** `shownFor` is in milliseconds, as are the two below. */
	render(view: View, shownFor: number): string[];
	/** For a screen that takes a certain time to read. */
	duration?(view: View): number;
	/** For a screen that changes more often than each second. */
	readonly frameTime?: number;
}
