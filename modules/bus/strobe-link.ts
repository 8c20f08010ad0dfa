import type { Bus } from "./bus.js";
import { Link, type LinkSettings } from "./link.js";

const BUSY_FLAG = 0x80;

/** Turning the data lines round and back takes about this long, in microseconds, so a shorter wait is not polled. */
const POLL_COST = 700;

/** A link over any `Bus`. */
export class StrobeLink extends Link {
	readonly width: number;
	readonly reads: "never" | "quickly";
	private readonly bus: Bus;
	protected chip = 0;
	protected polling: boolean;
	/** Whether the wait under way is for an instruction, so that BF shows its end. */
	private mayPoll = false;

	constructor(bus: Bus, settings: LinkSettings) {
		super(settings);
		this.bus = bus;
		this.width = bus.width;
		this.reads = bus.sample ? "quickly" : "never";
		this.polling = settings.polling;
	}

	select(chip: number): void {
		if (chip === this.chip) return;
		// The deadline is shared, and the other chip's BF says nothing of it.
		this.mayPoll = false;
		this.chip = chip;
	}

	write(byte: number, rs: number): void {
		this.send(byte, rs, this.width === 4);
		this.mayPoll = true;
	}

	pulse(bits: number): void {
		this.send(bits, 0, false);
		this.mayPoll = false;
	}

	override hold(microseconds: number, mayPoll = false): void {
		super.hold(microseconds);
		this.mayPoll = mayPoll;
	}

	override read(rs: number): number {
		if (this.reads === "never") return super.read(rs);
		if (this.lost) return 0xff;
		try {
			this.waitToRead(rs);
			const byte = this.sampleByte(rs);
			if (rs) this.sent();
			return byte;
		} catch (error) {
			this.lose(error);
			return 0xff;
		}
	}

	backlight(on: boolean): void {
		try {
			this.bus.backlight?.(on);
		} catch (error) {
			this.lose(error);
		}
	}

	close(): void {
		this.bus.close?.();
	}

	private send(bits: number, rs: number, twoPulses: boolean): void {
		if (this.lost) return;
		const { clock } = this.settings;
		try {
			if (this.polling && this.mayPoll && this.remaining() > POLL_COST) this.poll();
			clock.wait(this.since, this.busy);
			this.bus.strobe(bits, rs, this.chip);
			if (twoPulses) {
				clock.delay(1); // the E cycle
				this.bus.strobe((bits << 4) & 0xf0, rs, this.chip);
			}
			this.sent();
		} catch (error) {
			this.lose(error);
		}
	}

	private sampleByte(rs: number): number {
		const bus = this.bus as Required<Bus>;
		const { delay } = this.settings.clock;
		let byte = bus.sample(rs, this.chip);
		delay(1);
		if (this.width === 4) {
			byte = (byte & 0xf0) | ((bus.sample(rs, this.chip) >> 4) & 0x0f);
			delay(1);
		}
		return byte;
	}

	/** Ends the wait as soon as BF falls. */
	private poll(): void {
		const { clock, times, errors } = this.settings;
		const limit = 2 * this.busy;
		for (;;) {
			// The time is read first, so that an interrupt between the two cannot look like a dead panel.
			const late = ((clock.now() - this.since) | 0) > limit;
			if (!(this.sampleByte(0) & BUSY_FLAG)) break;
			if (!late) continue;
			this.polling = false;
			errors.report(
				new Error(`the busy flag timed out after ${limit} µs, so waits are timed from now on; check RW and D7`),
			);
			break;
		}
		this.since = clock.now();
		this.busy = times.settle;
	}
}
