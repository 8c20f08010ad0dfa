import type { MicrosecondClock } from "../platform.js";

/** How long the chip can stay busy, in microseconds. */
export interface BusyTimes {
	/** After any byte but clear and home. */
	readonly byte: number;
	readonly clearOrHome: number;
	readonly powerUp: number;
	/** After BF has fallen. */
	readonly settle: number;
}

export interface LinkSettings {
	readonly clock: MicrosecondClock;
	readonly times: BusyTimes;
	/** Whether to ask the chip if it is ready, where that is quicker than waiting. */
	readonly polling: boolean;
	readonly errors: { report(error: Error): void };
}

/**
 * Gets bytes to the chip on time. It waits before a transfer and not after one, to a deadline, so that whatever the
 * interpreter does in between counts toward the chip's busy time.
 *
 * A link never throws once it is open. It reports the error, becomes `lost`, and drops all bytes until `reset`. The
 * layers above therefore always finish recording what the chip should hold.
 */
export abstract class Link {
	abstract readonly width: number;
	/** "slowly" when reading a byte costs several times as much as writing it. */
	abstract readonly reads: "never" | "slowly" | "quickly";
	lost = false;

	protected readonly settings: LinkSettings;
	/** The chip is busy for `busy` microseconds from `since`. */
	protected since: number;
	protected busy: number;

	constructor(settings: LinkSettings) {
		this.settings = settings;
		this.since = settings.clock.now();
		this.busy = settings.times.powerUp;
	}

	/** Directs what follows to one of the chips. */
	abstract select(chip: number): void;
	/** Sends a byte, or queues it until `flush`. */
	abstract write(byte: number, rs: number): void;
	/** Sends an instruction as a single pulse, whatever the bus width, as start-up needs. */
	abstract pulse(bits: number): void;
	abstract backlight(on: boolean): void;
	abstract close(): void;

	/**
	 * Sends the instruction `address`, unless it is 0, and data from `bytes[start]` on, until `end` or a byte that equals
	 * the one `offset` places from it. Returns where it stopped. The comparison is made here so that it takes place while
	 * the chip is busy.
	 */
	writeRun(address: number, bytes: Uint8Array, start: number, end: number, offset: number): number {
		if (address) this.write(address, 0);
		let i = start;
		do this.write(bytes[i], 1);
		while (++i < end && bytes[i] !== bytes[i + offset]);
		return i;
	}

	read(_rs: number): number {
		throw new Error("this display cannot be read: RW is not wired");
	}

	flush(): void {}

	/** Keeps off the bus for this long from now. */
	hold(microseconds: number, _mayPoll = false): void {
		this.flush();
		this.busy = Math.max(microseconds, this.remaining());
		this.since = this.settings.clock.now();
	}

	/** How long the next transfer would have to wait. */
	remaining(): number {
		const elapsed = (this.settings.clock.now() - this.since) | 0;
		return elapsed >= 0 && elapsed < this.busy ? this.busy - elapsed : 0;
	}

	/** Brings the wires to a known state. A panel that was lost may just have been plugged in. */
	reset(): void {
		if (!this.lost) return;
		this.lost = false;
		this.hold(this.settings.times.powerUp);
	}

	/** A read of BF is allowed during a clear or home, but AC is of no use until an ordinary byte is done. */
	protected waitToRead(rs: number): void {
		const { clock, times } = this.settings;
		clock.wait(this.since, rs ? this.busy : times.byte);
	}

	/** Call as soon as E has fallen. */
	protected sent(): void {
		this.since = this.settings.clock.now();
		this.busy = this.settings.times.byte;
	}

	protected lose(error: unknown): void {
		this.lost = true;
		this.settings.errors.report(error instanceof Error ? error : new Error(String(error)));
	}
}
