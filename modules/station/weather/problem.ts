export type ProblemKind =
	| "no-location"
	| "no-network"
	| "offline"
	| "unreachable"
	| "timeout"
	| "refused"
	| "busy"
	| "portal"
	| "too-large"
	| "bad-reply";

/** Why there is no fresh weather. */
export interface WeatherProblem {
	readonly kind: ProblemKind;
	/** In English and printable ASCII, for a log. */
	readonly message: string;
	/** The seconds that the server asked to be left alone for. */
	readonly retryAfter?: number;
}

const LONGEST_QUOTE = 100;

/** Quotes text from a server or a user, so that it can neither flood nor steer a terminal. */
export function quote(text: string): string {
	const printable = text.slice(0, LONGEST_QUOTE).replace(/[^ -~]/g, "?");
	return `"${printable}${text.length > LONGEST_QUOTE ? "..." : ""}"`;
}
