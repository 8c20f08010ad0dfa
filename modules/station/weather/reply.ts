/** Tells weather from everything else that can come back from an HTTP request. */
import type { Reply } from "./download.js";
import { readForecast } from "./open-meteo.js";
import { quote, type WeatherProblem } from "./problem.js";
import type { WeatherReport } from "./report.js";

// Running out of memory or stack restarts the board and cannot be caught, and in XS each value takes 16 bytes.
const MOST_VALUES = 1500;
const MOST_CONTAINERS = 48;

const BYTE_ORDER_MARK = "\xef\xbb\xbf";
const NETWORK_AUTHENTICATION_REQUIRED = 511;

export function readReply({ status, headers, body, complete }: Reply): WeatherReport | WeatherProblem {
	const text = (body.startsWith(BYTE_ORDER_MARK) ? body.slice(BYTE_ORDER_MARK.length) : body).trim();

	if (status === NETWORK_AUTHENTICATION_REQUIRED || (status >= 300 && status < 400))
		return { kind: "portal", message: `HTTP ${status}: the network may want a sign-in; redirects are not followed` };
	if (status === 429 || status >= 500)
		return {
			kind: "busy",
			message: `HTTP ${status}${reason(text)}`,
			retryAfter: Number(headers.get("retry-after")) || 0,
		};
	if (status >= 400) return { kind: "refused", message: `HTTP ${status}${reason(text)}` };
	if (text.startsWith("<") || (!text.startsWith("{") && headers.get("content-type")?.includes("html")))
		return { kind: "portal", message: "got a web page, not weather: the network may want a sign-in" };

	const lean = fitsInMemory(text) ? text : withoutHourly(text);
	if (!fitsInMemory(lean))
		return { kind: "too-large", message: `the reply has over ${MOST_VALUES} values or ${MOST_CONTAINERS} lists` };
	const json = parse(lean);
	if (json === undefined)
		return {
			kind: "bad-reply",
			message: complete ? `the reply is not JSON: ${quote(text)}` : "the reply was cut short",
		};
	return readForecast(json) ?? { kind: "bad-reply", message: `the reply holds no weather${reason(text)}` };
}

/** Open-Meteo explains an error as `{"error":true,"reason":"…"}`. */
function reason(text: string): string {
	const json = fitsInMemory(text) ? (parse(text) as { reason?: unknown } | undefined) : undefined;
	return typeof json?.reason === "string" ? `: ${quote(json.reason)}` : "";
}

function parse(text: string): unknown {
	try {
		return JSON.parse(text);
	} catch {
		return undefined;
	}
}

function fitsInMemory(text: string): boolean {
	return count(text, ",") <= MOST_VALUES && count(text, "[") + count(text, "{") <= MOST_CONTAINERS;
}

function count(text: string, character: string): number {
	let found = 0;
	for (let at = text.indexOf(character); at >= 0 && found <= MOST_VALUES; at = text.indexOf(character, at + 1)) found++;
	return found;
}

/** The hourly tables are the bulk of a large reply, and hold no object. */
function withoutHourly(text: string): string {
	const start = text.indexOf('"hourly"');
	const end = text.indexOf("}", start);
	return start < 0 || end < 0 ? text : `${text.slice(0, start)}"hourly":{${text.slice(end)}`;
}
