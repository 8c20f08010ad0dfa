import type { ProblemList } from "../problem-list.js";

export type Config = Readonly<Record<string, unknown>>;

const LONGEST_VALUE = 500;
const LONGEST_QUOTE = 40;

/** Reads `mc/config`, where a value is text from the command line or any JSON value from a manifest. */
export class ConfigReader {
	readonly #problems: ProblemList;
	readonly #config: Config;
	readonly #keys: string[];

	constructor(config: Config, problems: ProblemList) {
		this.#problems = problems;
		this.#config = config;
		// The command line's keys follow the manifests', and are the ones that should win.
		this.#keys = Object.keys(config).reverse();
	}

	/** The value without the spaces and quotes around it. It is empty if not set. The key's letter case is free. */
	text(setting: string): string {
		const key = this.#keys.find((each) => each.trim().toLowerCase() === setting.toLowerCase());
		const value = key === undefined ? "" : (this.#config[key] ?? "");
		const text = (typeof value === "object" && !Array.isArray(value) ? JSON.stringify(value) : String(value)).trim();
		const quoted = text.length > 1 && "\"'".includes(text[0]) && text.indexOf(text[0], 1) === text.length - 1;
		return quoted ? text.slice(1, -1).trim() : text;
	}

	/** Undefined if the setting is not set, or is bad, in which case a problem says why. */
	read<Value>(setting: string, parse: (text: string) => Value): Value | undefined {
		const text = this.text(setting);
		if (!text) return undefined;
		try {
			if (text.length > LONGEST_VALUE) throw new RangeError(`is longer than ${LONGEST_VALUE} characters`);
			return parse(text);
		} catch (error) {
			const { message } = error as Error;
			const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
			this.report(setting, message.startsWith('"') ? message : `"${quote}" ${message}`);
			return undefined;
		}
	}

	report(setting: string, message: string): void {
		this.#problems.set(setting, message);
	}
}
