import type { Condition, WeatherReport } from "../weather/weather.js";
import { type Lengths, words } from "./layout.js";
import type { View } from "./view.js";

export const DROP = "💧";
export const BREEZE = "≋";

const ICONS: Readonly<Record<Condition, string>> = Object.freeze({
	clear: "☀",
	"partly-cloudy": "⛅",
	overcast: "☁",
	fog: "≡",
	drizzle: "⛆",
	rain: "☂",
	"freezing-rain": "❄",
	showers: "☂",
	snow: "❄",
	thunderstorm: "⚡",
});

const KILOMETRES_AN_HOUR = Object.freeze({ "km/h": 1, "m/s": 3.6, mph: 1.609344, kn: 1.852 });

export function icon(condition: Condition | undefined, night = false): string {
	if (!condition) return "";
	return night && condition === "clear" ? "☾" : ICONS[condition];
}

/** The word that marks weather as made up or out of date. */
export function markWord({ weather, words }: View): string {
	if (weather?.report?.sample) return words.sample;
	return weather?.stale ? words.old : "";
}

/** The same in one cell, which follows each temperature, so that the mark survives on any panel. */
export function markSign({ weather }: View): string {
	if (weather?.report?.sample) return "*";
	return weather?.stale ? "?" : "";
}

function converted(celsius: number, { preferences }: View): number {
	return preferences.fahrenheit ? celsius * 1.8 + 32 : celsius;
}

/** Halves round away from zero, and nothing shows as "-0". */
function rounded(value: number, places: number): string {
	const scale = places ? 10 : 1;
	const size = Math.round(Math.abs(value) * scale) / scale;
	return (value < 0 && size ? "-" : "") + size.toFixed(places);
}

export function wholeDegrees(celsius: number | undefined, view: View): string {
	return celsius === undefined ? "--" : rounded(converted(celsius, view), 0);
}

export function degreeUnit({ preferences }: View): string {
	return preferences.fahrenheit ? "°F" : "°C";
}

export function temperatureLengths(celsius: number | undefined, view: View, sign = ""): Lengths {
	if (celsius === undefined) return [];
	const unit = degreeUnit(view) + sign;
	const whole = wholeDegrees(celsius, view);
	return [rounded(converted(celsius, view), 1) + unit, whole + unit, `${whole}°${sign}`];
}

/** The one temperature that goes beside a clock: outdoors if that is known, or else the room's. */
export function mainTemperature(view: View): Lengths {
	const outdoors = view.weather?.report?.temperature;
	if (outdoors === undefined) return temperatureLengths(view.room?.temperature, view);
	return temperatureLengths(outdoors, view, markSign(view));
}

export function percent(humidity: number | undefined): string {
	return humidity === undefined ? "" : `${Math.round(humidity)}%`;
}

/** With the direction, and without. */
export function windLengths({ windSpeed, windDirection }: WeatherReport, view: View): Lengths {
	if (windSpeed === undefined) return [];
	const unit = view.wind ?? (view.preferences.fahrenheit ? "mph" : "km/h");
	const speed = `${Math.round(windSpeed / KILOMETRES_AN_HOUR[unit])}${unit}`;
	const direction = windDirection === undefined ? "" : view.words.compass[Math.round(windDirection / 45) % 8];
	return [words(speed, direction), speed];
}

/** The icon and the name of the present weather. */
export function conditionLengths({ condition, night }: WeatherReport, view: View): Lengths {
	if (!condition) return [""];
	const name = view.words.conditions[condition];
	return [`${icon(condition, night)} ${name}`, name, icon(condition, night)];
}
