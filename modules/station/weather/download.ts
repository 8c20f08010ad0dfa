/** One GET through an ECMA-419 HTTP client, bounded in time and size. */
import type { TimerId, Timers } from "../../platform.js";
import type { HTTPClient, HTTPProvider } from "./network.js";
import type { WeatherProblem } from "./problem.js";
import type { WeatherURL } from "./url.js";

export interface Reply {
	readonly status: number;
	readonly headers: Map<string, string>;
	/** One character for each byte. All that is read from it is ASCII, and no encoding error can arise. */
	readonly body: string;
	/** False when the connection closed first, which is also how a reply with no stated length ends. */
	readonly complete: boolean;
}

const LARGEST_BODY = 16 * 1024;
/** For the whole exchange, so that a server which drips bytes cannot stretch it. */
const TIMEOUT_SECONDS = 20;
/** Each byte of a read becomes an argument on XS's small stack. */
const BYTES_PER_READ = 64;

export class Download {
	readonly #timer: Timers;
	readonly #deadline: TimerId;
	#client?: HTTPClient;
	#onDone?: (result: Reply | WeatherProblem) => void;

	/** Calls `onDone` once, on a later turn, unless it is closed first. */
	constructor(http: HTTPProvider, url: WeatherURL, timer: Timers, onDone: (result: Reply | WeatherProblem) => void) {
		this.#timer = timer;
		this.#onDone = onDone;
		const server = `${url.host}:${url.port}`;
		let problem: WeatherProblem = { kind: "timeout", message: `${server} did not reply within ${TIMEOUT_SECONDS} s` };
		let wait = TIMEOUT_SECONDS * 1000;
		try {
			this.#request(http, url, server);
		} catch (error) {
			problem = { kind: "unreachable", message: `cannot connect to ${server}: ${error}` };
			wait = 0;
		}
		this.#deadline = timer.set(() => this.#finish(problem), wait);
	}

	close(): void {
		if (!this.#onDone) return;
		this.#onDone = undefined;
		this.#timer.clear(this.#deadline);
		this.#client?.close();
	}

	#request(http: HTTPProvider, { host, port, path }: WeatherURL, server: string): void {
		let head: Pick<Reply, "status" | "headers"> | undefined;
		let body = "";
		const refuse = (): void =>
			this.#finish(
				head?.status === 200 && !head.headers.get("content-type")?.includes("html")
					? { kind: "too-large", message: `the reply is over ${LARGEST_BODY} bytes` }
					: // An error or a sign-in page is known by its head, however long it is.
						{ ...(head as Reply), body: "", complete: false },
			);

		this.#client = new http.io({ ...http, host, port });
		const request = this.#client.request({
			path,
			headers: new Map([
				["accept", "application/json"],
				["accept-encoding", "identity"],
				["user-agent", "hd44780-station"],
			]),
			headersMask: ["content-length", "content-type", "retry-after"],
			onHeaders: (status, headers) => {
				head = { status, headers };
				if (Number(headers.get("content-length")) > LARGEST_BODY) refuse();
			},
			onReadable: (count) => {
				if (body.length + count > LARGEST_BODY) return refuse();
				let text = "";
				for (let left = count; left > 0; left -= BYTES_PER_READ)
					text += String.fromCharCode(...new Uint8Array(request.read(Math.min(left, BYTES_PER_READ)) as ArrayBuffer));
				body += text;
			},
			onDone: (error) =>
				this.#finish(
					head ? { ...head, body, complete: !error } : { kind: "unreachable", message: `no HTTP reply from ${server}` },
				),
		});
	}

	#finish(result: Reply | WeatherProblem): void {
		const onDone = this.#onDone;
		this.close();
		onDone?.(result);
	}
}
