/**
 * Network time by SNTP (RFC 4330). The SDK's clients drop the fraction of the second, and believe any packet that
 * arrives, even a server's "go away", whose time is zero.
 */
import platform from "hd44780/platform";
import type { Platform, TimerId } from "../../../modules/platform.js";
import type { TimeServer } from "./settings.js";

interface UDPSocket {
	read(): ArrayBuffer | undefined;
	write(packet: ArrayBuffer, address: string, port: number): void;
	close(): void;
}

export type UDPClass = new (options: { onReadable(count: number): void }) => UDPSocket;

/** Calls back on a later turn, with no address on failure. It returns a function that cancels the call. */
export type LookUp = (host: string, callback: (address: string | undefined) => void) => () => void;

export interface NetworkTimeOptions {
	UDP: UDPClass;
	lookUp: LookUp;
	/** Asked in turn until one answers. */
	servers: readonly TimeServer[];
	/** Milliseconds since 1970, as of this call. */
	onTime(time: number): void;
}

/** A crystal that is 30 ppm off gains a tenth of a second in this time. */
export const SYNC_INTERVAL = 3_600_000;
const LOOK_UP_TIMEOUT = 15_000;
/** The error can be half the round trip, so a later reply is of no use. */
const REPLY_TIMEOUT = 2000;
/** RFC 4330, section 10, forbids asking one server more often. */
const FIRST_RETRY = 15_000;
const SLOWEST_RETRY = 900_000;

const PACKET_BYTES = 48;
const Offset = Object.freeze({ FLAGS: 0, STRATUM: 1, ORIGINATE: 24, RECEIVE: 32, TRANSMIT: 40 });
const VERSION_4_CLIENT = (4 << 3) | 3;
const MODE_SERVER = 4;
const LEAP_UNSYNCHRONISED = 3;
const SECONDS_FROM_1900_TO_1970 = 2_208_988_800;

export class NetworkTime {
	readonly #platform: Platform = platform();
	readonly #options: NetworkTimeOptions;
	#retry = FIRST_RETRY;
	#next?: TimerId;
	#cancelLookUp?: () => void;
	#socket?: UDPSocket;

	constructor(options: NetworkTimeOptions) {
		this.#options = options;
		this.#askIn(0, 0);
	}

	close(): void {
		this.#platform.timer.clear(this.#next);
		this.#cancelLookUp?.();
		this.#socket?.close();
		this.#next = this.#cancelLookUp = this.#socket = undefined;
	}

	/** Abandons whatever is under way. Each step sets this up for the next server, and success overrides it. */
	#askIn(wait: number, index: number): void {
		this.close();
		this.#next = this.#platform.timer.set(() => this.#ask(index), wait);
	}

	#ask(index: number): void {
		const server = this.#options.servers[index];
		if (!server) {
			this.#askIn(this.#retry, 0);
			this.#retry = Math.min(2 * this.#retry, SLOWEST_RETRY);
			return;
		}
		this.#askIn(LOOK_UP_TIMEOUT, index + 1);
		this.#cancelLookUp = this.#options.lookUp(server.host, (address) => {
			this.#askIn(address ? REPLY_TIMEOUT : 0, index + 1);
			try {
				if (address) this.#send(address, server.port);
			} catch {
				// The link went down, or there is no socket to spare. The timer moves on.
			}
		});
	}

	#send(address: string, port: number): void {
		// The server echoes the transmit time, so a random one ties the reply to this request.
		const nonce = (Math.random() * 2 ** 32) >>> 0;
		const request = new DataView(new ArrayBuffer(PACKET_BYTES));
		request.setUint8(Offset.FLAGS, VERSION_4_CLIENT);
		request.setUint32(Offset.TRANSMIT, nonce);

		const socket = new this.#options.UDP({
			onReadable: (count) => {
				const roundTrip = (this.#platform.ticks() - sent) | 0;
				for (let left = count; left > 0; left--) {
					const time = readTime(socket.read(), nonce, roundTrip);
					if (time === undefined) continue;
					this.#retry = FIRST_RETRY;
					this.#askIn(SYNC_INTERVAL, 0);
					this.#options.onTime(time);
					return;
				}
			},
		});
		this.#socket = socket;
		const sent = this.#platform.ticks();
		socket.write(request.buffer, address, port);
	}
}

/** The time at which the packet arrived, unless it is not a synchronised server's reply to this request. */
function readTime(packet: ArrayBuffer | undefined, nonce: number, roundTrip: number): number | undefined {
	if (!packet || packet.byteLength < PACKET_BYTES) return undefined;
	const reply = new DataView(packet);
	const flags = reply.getUint8(Offset.FLAGS);
	const stratum = reply.getUint8(Offset.STRATUM);
	if ((flags & 7) !== MODE_SERVER || flags >> 6 === LEAP_UNSYNCHRONISED || stratum < 1 || stratum > 15)
		return undefined;
	if (reply.getUint32(Offset.ORIGINATE) !== nonce) return undefined;
	if (!reply.getUint32(Offset.TRANSMIT) && !reply.getUint32(Offset.TRANSMIT + 4)) return undefined;

	const transmitted = timestamp(reply, Offset.TRANSMIT);
	const inServer = Math.min(Math.max(transmitted - timestamp(reply, Offset.RECEIVE), 0), roundTrip);
	return Math.round(transmitted + (roundTrip - inServer) / 2);
}

/** NTP's seconds wrap in 2036. Subtracting modulo 2³² is right until 2106. */
function timestamp(reply: DataView, offset: number): number {
	const seconds = (reply.getUint32(offset) - SECONDS_FROM_1900_TO_1970) >>> 0;
	return 1000 * (seconds + reply.getUint32(offset + 4) / 2 ** 32);
}
