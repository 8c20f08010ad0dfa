import type { DigitalIO } from "../io.js";
import type { GPIOBus } from "./gpio-bus.js";
import type { LinkSettings } from "./link.js";
import { StrobeLink } from "./strobe-link.js";

/** A link over a `GPIOBus`. Calls are slow on a board, so where it can, it makes a byte's pulses itself. */
export class GPIOLink extends StrobeLink {
	private readonly pins: GPIOBus;

	constructor(pins: GPIOBus, settings: LinkSettings) {
		super(pins, settings);
		this.pins = pins;
	}

	override write(byte: number, rs: number): void {
		const { outputs, rsLevel, lines } = this.pins;
		if (!outputs || rs !== rsLevel || this.polling || this.lost) {
			super.write(byte, rs);
			return;
		}
		const { clock, times } = this.settings;
		const { delay } = clock;
		const { table } = outputs;
		const data = outputs.io as DigitalIO;
		const { io: enable, high } = lines[this.chip];
		data.write(table[byte >> 4]);
		clock.wait(this.since, this.busy);
		enable.write(high);
		delay(1);
		enable.write(0);
		delay(1);
		data.write(table[byte & 15]);
		enable.write(high);
		delay(1);
		enable.write(0);
		this.since = clock.now();
		this.busy = times.byte;
		delay(1);
	}
}
