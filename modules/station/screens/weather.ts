import type { WeatherReport } from "../weather/weather.js";
import { shortTime } from "./format-time.js";
import {
	BREEZE,
	conditionLengths,
	DROP,
	icon,
	markSign,
	markWord,
	percent,
	temperatureLengths,
	windLengths,
} from "./format-weather.js";
import { centre, inTurn, type Lengths, longest, middle, row, sideBySide, words } from "./layout.js";
import type { Screen, View } from "./view.js";

/** The present weather, or the reason why there is none. */
export const weatherScreen = Object.freeze<Screen>({
	available: ({ weather }) => weather !== undefined,
	render(view, shownFor) {
		const { columns, rows, weather } = view;
		const report = weather?.report;
		if (!report) return noWeather(view);
		if (rows > 2) return fourRows(report, view);

		const top = row(columns, headline(report, view), [markWord(view)]);
		const humidity = report.humidity === undefined ? [""] : [DROP + percent(report.humidity), percent(report.humidity)];
		const wind = windLengths(report, view);
		const winds = [...wind.map((text) => BREEZE + text), ...wind.slice(-1)];
		const details = sideBySide(columns, humidity, winds);
		const others = details ? [details] : [humidity, winds].map((lengths) => longest(columns, lengths)).filter(Boolean);
		if (rows === 1) return [inTurn([top, ...others], shownFor)];
		return [top, inTurn(others, shownFor) ?? ""];
	},
});

/** The room sensor's reading. */
export const roomScreen = Object.freeze<Screen>({
	available: ({ room }) => room !== undefined,
	render(view) {
		const { columns, rows, room } = view;
		const temperature = [...temperatureLengths(room?.temperature, view)];
		const humidity = room?.humidity === undefined ? [] : [DROP + percent(room.humidity), percent(room.humidity)];
		const values = row(columns, temperature.length ? temperature : [""], humidity);
		if (rows > 1) return middle(rows, [row(columns, [view.words.indoors], [shortTime(view)]), values]);
		const named = temperature.map((text) => words(view.words.indoors, text));
		return [sideBySide(columns, named, [...humidity, ""]) ?? values];
	},
});

/** The icon and temperature, then the weather's name where it fits. */
function headline(report: WeatherReport, view: View, named = true): Lengths {
	const { condition, night, temperature } = report;
	const degrees = temperature === undefined ? [""] : temperatureLengths(temperature, view, markSign(view));
	const short = degrees.map((text) => words(icon(condition, night), text));
	return named && condition ? [words(short[0], view.words.conditions[condition]), ...short] : short;
}

function fourRows(report: WeatherReport, view: View): string[] {
	const { columns } = view;
	const wind = windLengths(report, view);
	const humidity = percent(report.humidity);
	return [
		row(columns, headline(report, view, false), [markWord(view) || shortTime(view)]),
		conditionLengths(report, view)[1] ?? "",
		humidity && row(columns, [view.words.humidity, DROP], [humidity]),
		wind.length ? row(columns, [view.words.wind, BREEZE], wind) : "",
	];
}

function noWeather(view: View): string[] {
	const { columns, rows, words } = view;
	const title = centre(columns, [words.noWeather, "☁ ?"]);
	if (rows === 1) return [title];
	return middle(rows, [title, centre(columns, [reason(view), ""])]);
}

function reason({ weather, words }: View): string {
	switch (weather?.problem?.kind) {
		case undefined:
			return words.waiting;
		case "no-network":
		case "offline":
			return words.noNetwork;
		case "unreachable":
		case "timeout":
			return words.noAnswer;
		case "portal":
			return words.signInPage;
		default:
			return words.serverError;
	}
}
