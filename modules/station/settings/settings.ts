import { LANGUAGES } from "../languages/languages.js";
import { printable } from "../problem-list.js";
import { ALARM_DAYS } from "../time/alarm.js";
import type { TimeZone } from "../time/time-zone.js";
import { type Location, parseWeatherURL, type WeatherURL } from "../weather/weather.js";
import type { ConfigReader } from "./config-reader.js";
import { isOff, parseChoice, parseDegrees, parseSpan, parseTimeOfDay, parseTimeZone, parseWhole } from "./parse.js";
import type { Preferences } from "./preferences.js";

const SCREEN_NAMES = Object.freeze(["clock", "big", "weather", "forecast", "room", "message"] as const);
export type ScreenName = (typeof SCREEN_NAMES)[number];

const WIND_UNITS = Object.freeze(["km/h", "m/s", "mph", "kn"] as const);
export type WindUnit = (typeof WIND_UNITS)[number];

const SECONDS = "s|sec|seconds?";

export interface Settings {
	/** Undefined if `timezone` is not set, or is bad. The clock then shows UTC. */
	readonly zone: TimeZone | undefined;
	/** The module specifier of its driver. */
	readonly rtc: string | undefined;
	readonly location: Location | undefined;
	readonly weatherURL: WeatherURL | undefined;
	readonly sampleWeather: boolean;
	/** Undefined to follow the temperature's unit. */
	readonly wind: WindUnit | undefined;
	readonly sensor: string | undefined;
	readonly sensorAddress: number | undefined;
	readonly message: string | undefined;
	/** Undefined to show whichever screens have something to say. */
	readonly screens: readonly ScreenName[] | undefined;
	/** Seconds. A `screenTime` of 0 turns rotation off. */
	readonly homeTime: number;
	readonly screenTime: number;
	readonly snoozeMinutes: number;
	/** Per cent, where a PWM pin sets the contrast. */
	readonly contrastLevel: number;
	/** What the menu starts from. */
	readonly preferences: Preferences;
}

/** A bad value never stops the station: it becomes a problem on the glass, and the default takes its place. */
export function readSettings(reader: ConfigReader): Settings {
	const weatherURL = reader.read("weatherURL", parseWeatherURL);
	const location = readLocation(reader);
	const weather = reader.read("weather", (text) => parseChoice(text, ["live|on", "sample|demo", "off|none"])) ?? 0;
	// With a bad address for their own server, nobody expects their location to be sent to the public one.
	const fetches = weather === 0 && (weatherURL || !reader.text("weatherURL"));
	return {
		zone: readZone(reader),
		rtc: reader.read("rtc", parseClockChip),
		location: fetches ? location : undefined,
		weatherURL,
		sampleWeather: weather === 1,
		wind: reader.read("wind", (text) => WIND_UNITS[parseChoice(text, ["km/h|kmh|kph", "m/s|ms", "mph", "kn|knots"])]),
		sensor: reader.read("sensor", (text) => (isOff(text) ? undefined : text)),
		sensorAddress: reader.read("sensorAddress", parseAddress),
		message: reader.read("message", printable),
		screens: reader.read("screens", parseScreens),
		homeTime: reader.read("homeTime", (text) => parseWhole(text, 1, 3600, SECONDS)) ?? 45,
		screenTime: reader.read("screenTime", (text) => (isOff(text) ? 0 : parseWhole(text, 0, 3600, SECONDS))) ?? 4,
		snoozeMinutes: reader.read("snooze", (text) => parseWhole(text, 1, 60, "m|min|minutes?")) ?? 9,
		contrastLevel: reader.read("contrastLevel", parsePercent) ?? 80,
		preferences: readPreferences(reader),
	};
}

function readPreferences(reader: ConfigReader): Preferences {
	const choice = (setting: string, choices: string[]): number | undefined =>
		reader.read(setting, (text) => parseChoice(text, choices));
	const alarm = reader.read("alarm", (text) => (isOff(text) ? undefined : parseTimeOfDay(text)));
	const alarmDays = choice("alarmDays", ["off", "daily|everyday", "weekdays|mon-fri", "weekends|weekend|sat-sun"]);
	const night = reader.read("night", (text) => (isOff(text) ? undefined : parseSpan(text)));
	return {
		language: reader.read("language", parseLanguage) ?? 0,
		twelveHour: choice("hours", ["24|24h|24-hour", "12|12h|12-hour"]) ?? 0,
		fahrenheit: choice("units", ["C|celsius|metric|℃", "F|fahrenheit|imperial|℉"]) ?? 0,
		alarmDays: alarm === undefined ? ALARM_DAYS.indexOf("off") : (alarmDays ?? ALARM_DAYS.indexOf("daily")),
		alarmTime: alarm ?? 7 * 60,
		nightDimming: night ? 1 : 0,
		nightStart: night?.[0] ?? 22 * 60,
		nightEnd: night?.[1] ?? 6 * 60,
		nightBrightness: reader.read("nightBrightness", parsePercent) ?? 10,
		dayBrightness: reader.read("dayBrightness", parsePercent) ?? 100,
	};
}

function readZone(reader: ConfigReader): TimeZone | undefined {
	const zone = reader.read("timezone", parseTimeZone);
	// Valid POSIX, and followed as such, but most people who type it mean the opposite.
	const offset = /^(?:UTC|GMT)\s*([+-])\s*(0*[1-9][\d:]*)$/i.exec(reader.text("timezone"));
	if (zone && offset) {
		const [typed, sign, hours] = offset;
		const [side, opposite] = sign === "+" ? ["behind", "-"] : ["ahead of", "+"];
		const advice = `Use ${opposite}${hours} for that, or ${sign}${hours} for the opposite`;
		reader.report("timezone", `"${typed}" is ${side} UTC, as POSIX counts westwards. ${advice}`);
	}
	return zone;
}

function readLocation(reader: ConfigReader): Location | undefined {
	const latitude = reader.read("latitude", (text) => parseDegrees(text, 90, "NS"));
	const longitude = reader.read("longitude", (text) => parseDegrees(text, 180, "EW"));
	if (latitude !== undefined && !reader.text("longitude")) reader.report("longitude", "is not set, but latitude is");
	if (longitude !== undefined && !reader.text("latitude")) reader.report("latitude", "is not set, but longitude is");
	return latitude === undefined || longitude === undefined ? undefined : { latitude, longitude };
}

/** A code or a name, in English or its own language. Locales such as "de-AT" and "sk_SK.UTF-8" work too. */
function parseLanguage(text: string): number {
	const spellings = LANGUAGES.map(({ code, name, englishName }) => `${code}|${name}|${englishName}`);
	return parseChoice(text.replace(/^(..)[-_].*/, "$1").replace(/^cz$/i, "cs"), spellings);
}

function parseScreens(text: string): ScreenName[] {
	const names = text.split(/[\s,;]+/).filter(Boolean);
	if (!names.length) throw new RangeError(`names none of ${SCREEN_NAMES.join(", ")}`);
	const screens = names.map((name) => {
		try {
			return SCREEN_NAMES[parseChoice(name, SCREEN_NAMES)];
		} catch (error) {
			throw new RangeError(`"${name}" ${(error as Error).message}`);
		}
	});
	return screens.filter((name, index) => screens.indexOf(name) === index);
}

function parsePercent(text: string): number {
	return isOff(text) ? 0 : parseWhole(text, 0, 100, "%");
}

/** One of the SDK's drivers that hosts/device/station.json builds in, or the specifier of another. */
function parseClockChip(text: string): string | undefined {
	const chips = ["DS1307", "DS3231", "MCP7940", "PCF85063", "PCF8523", "PCF8563", "RV3028"];
	if (isOff(text)) return undefined;
	return /[:/]/.test(text) ? text : `embedded:RTC/${chips[parseChoice(text, chips)]}`;
}

function parseAddress(text: string): number {
	const address = /^(0x[\da-f]+|\d+)$/i.test(text) ? Number(text) : NaN;
	if (!(address >= 0x08 && address <= 0x77)) throw new RangeError("is not an I2C address from 0x08 to 0x77");
	return address;
}
