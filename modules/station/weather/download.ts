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
	readonly #onDone: (result: Reply | WeatherProblem) => void;
	#delivery?: TimerId;
	#client?: HTTPClient;

	/** Calls `onDone` once, unless it is closed first. */
	constructor(http: HTTPProvider, url: WeatherURL, timer: Timers, onDone: (result: Reply | WeatherProblem) => void) {
		this.#timer = timer;
		this.#onDone = onDone;
		const server = `${url.host}:${url.port}`;
		const message = `${server} did not reply within ${TIMEOUT_SECONDS} s`;
		this.#deliverIn(TIMEOUT_SECONDS * 1000, { kind: "timeout", message });
		try {
			this.#request(http, url, server);
		} catch (error) {
			this.#finish({ kind: "unreachable", message: `cannot connect to ${server}: ${error}` });
		}
	}

	close(): void {
		this.#timer.clear(this.#delivery);
		this.#client?.close();
		this.#delivery = this.#client = undefined;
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

	/** The result gets a turn of its own, as the client's callbacks already run deep in XS's stack. */
	#finish(result: Reply | WeatherProblem): void {
		this.close();
		this.#deliverIn(0, result);
	}

	#deliverIn(wait: number, result: Reply | WeatherProblem): void {
		this.#delivery = this.#timer.set(() => {
			this.close();
			this.#onDone(result);
		}, wait);
	}
}
