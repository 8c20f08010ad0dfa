/** Reads both shapes of Open-Meteo's forecast: `current`, and the older `current_weather` with its run-together names. */
import { conditionOf, type DayForecast, FORECAST_DAYS, type WeatherReport, within } from "./report.js";

type Table = Readonly<Record<string, unknown>>;

const SECONDS_PER_DAY = 86400;
const THURSDAY = 4;

/** Undefined when there is not one usable value. */
export function readForecast(json: unknown): WeatherReport | undefined {
	const reply = table(json);
	const now = table(reply.current ?? reply.current_weather);
	const units = table(reply.current_units ?? reply.current_weather_units);
	const offset = within(reply.utc_offset_seconds, -SECONDS_PER_DAY, SECONDS_PER_DAY) ?? 0;

	const current = {
		temperature: celsius(now.temperature_2m ?? now.temperature, units.temperature_2m ?? units.temperature),
		humidity: within(now.relative_humidity_2m ?? hourlyHumidity(table(reply.hourly), now.time), 0, 100),
		windSpeed: kilometresPerHour(now.wind_speed_10m ?? now.windspeed, units.wind_speed_10m ?? units.windspeed),
		windDirection: within(now.wind_direction_10m ?? now.winddirection, 0, 360),
		condition: conditionOf(now.weather_code ?? now.weathercode),
	};
	const days = readDays(table(reply.daily), table(reply.daily_units), offset);
	if (days.length === 0 && Object.values(current).every((value) => value === undefined)) return undefined;

	const night = now.is_day === 0 ? true : now.is_day === 1 ? false : undefined;
	return { ...current, night, days, sample: false };
}

function readDays(daily: Table, units: Table, offset: number): DayForecast[] {
	const days: DayForecast[] = [];
	list(daily.time)
		.slice(0, FORECAST_DAYS)
		.forEach((time, index) => {
			const day = localDay(time, offset);
			const high = celsius(list(daily.temperature_2m_max)[index], units.temperature_2m_max);
			const low = celsius(list(daily.temperature_2m_min)[index], units.temperature_2m_min);
			const condition = conditionOf(list(daily.weather_code ?? daily.weathercode)[index]);
			if (day >= 0 && (high ?? low ?? condition) !== undefined)
				days.push({ weekday: (day + THURSDAY) % 7, day, high, low, condition });
		});
	return days;
}

/** NaN if the time is neither an ISO date nor Unix time. */
function localDay(time: unknown, offset: number): number {
	// Unix time gives local midnight. Rounding allows for an offset that changes within the forecast.
	if (typeof time === "number") return Math.round((time + offset) / SECONDS_PER_DAY);
	const date = typeof time === "string" && /^(\d{4})-(\d\d)-(\d\d)$/.exec(time);
	return date ? Date.UTC(Number(date[1]), Number(date[2]) - 1, Number(date[3])) / (SECONDS_PER_DAY * 1000) : NaN;
}

/** The older shape has humidity only by the hour. */
function hourlyHumidity(hourly: Table, now: unknown): unknown {
	const isThisHour = (hour: unknown): boolean =>
		typeof now === "number"
			? typeof hour === "number" && hour <= now && now < hour + 3600
			: typeof now === "string" && hour === `${now.slice(0, "2026-01-01T00".length)}:00`;
	return list(hourly.relative_humidity_2m ?? hourly.relativehumidity_2m)[list(hourly.time).findIndex(isThisHour)];
}

// A query in weatherURL, or a proxy, can change the units.

function celsius(value: unknown, unit: unknown): number | undefined {
	if (typeof value !== "number") return undefined;
	return within(typeof unit === "string" && unit.endsWith("F") ? (value - 32) / 1.8 : value, -99, 70);
}

function kilometresPerHour(value: unknown, unit: unknown): number | undefined {
	if (typeof value !== "number") return undefined;
	const factor = unit === "m/s" ? 3.6 : unit === "kn" ? 1.852 : unit === "mp/h" || unit === "mph" ? 1.609344 : 1;
	return within(value * factor, 0, 500);
}

function table(value: unknown): Table {
	return typeof value === "object" && value !== null ? (value as Table) : {};
}

function list(value: unknown): readonly unknown[] {
	return Array.isArray(value) ? value : [];
}
