import type { DigitalClass, DigitalIO } from "../io.js";
import { Link, type LinkSettings } from "./link.js";
import { bankOf, type GPIOOptions, maskOf, nibbleTable, openBank, pinRoles } from "./pins.js";

const TIMED_WRITES = 4;

/**
 * The quick way over GPIO: every pin in one `DigitalBank`, so that one call sets the data and raises E. Each delay of
 * a microsecond keeps one of the chip's set-up, pulse or hold times, however quick a pin write is.
 */
export class BankLink extends Link {
	readonly width: number;
	readonly reads = "never";
	// Closures, since the interpreter reads their variables several times as quickly as it reads fields.
	readonly write: (byte: number, rs: number) => void;
	override readonly writeRun: Link["writeRun"];
	readonly pulse: (bits: number) => void;
	readonly select: (chip: number) => void;
	readonly backlight: (on: boolean) => void;
	readonly #bank: DigitalIO;

	/** Reading turns the data lines round, and so needs them apart from the others. */
	static fits(gpio: GPIOOptions): boolean {
		const bank = bankOf(gpio.rs);
		return !!gpio.io.DigitalBank && gpio.rw === undefined && pinRoles(gpio).every(([, pin]) => bankOf(pin) === bank);
	}

	constructor(gpio: GPIOOptions, settings: LinkSettings) {
		super(settings);
		const { now, wait, delay } = settings.clock;
		const byteTime = settings.times.byte;
		const bankNumber = bankOf(gpio.rs);
		const rsBit = maskOf(gpio.rs);
		const firstEnable = maskOf(gpio.enable);
		const secondEnable = maskOf(gpio.enable2 ?? gpio.enable);
		const backlightBit = gpio.backlight === undefined ? 0 : maskOf(gpio.backlight);
		const upperLines = nibbleTable(gpio.data.slice(-4), bankNumber);
		const lowerLines = gpio.data.length === 8 ? nibbleTable(gpio.data, bankNumber) : undefined;
		const pins = pinRoles(gpio).reduce((mask, [, pin]) => mask | maskOf(pin), 0);
		const bank = openBank(gpio.io.DigitalBank as DigitalClass, bankNumber, pins, "Output");
		// The lines must hold for 20 ns after E falls. Delays for that cost a twentieth of a frame's time, so they are
		// left out where a write is measured to take fifty times as long by itself.
		const began = now();
		for (let i = 0; i < TIMED_WRITES; i++) bank.write(0);
		const needsHold = ((now() - began) | 0) <= TIMED_WRITES;
		let enable = firstEnable;
		/** RS and the backlight. */
		let steady = 0;

		const flip = (bit: number): void => {
			steady ^= bit;
			if (needsHold) delay(1);
			bank.write(steady);
			delay(1);
		};
		const send = (byte: number, rs: number, onePulse?: boolean): void => {
			if (!rs !== !(steady & rsBit)) flip(rsBit);
			let lines = steady | upperLines[byte >> 4];
			if (lowerLines) lines |= lowerLines[byte & 15];
			wait(this.since, this.busy);
			bank.write(lines | enable);
			delay(1);
			bank.write(lines);
			if (!(lowerLines || onePulse)) {
				lines = steady | upperLines[byte & 15];
				if (needsHold) delay(1);
				bank.write(lines | enable);
				delay(1);
				bank.write(lines);
			}
			this.since = now();
			this.busy = byteTime;
		};
		// A frame's time goes here. All that can be is worked out before the wait, while the chip is still busy.
		const sendRun = (bytes: Uint8Array, start: number, end: number, offset: number): number => {
			if (!(steady & rsBit)) flip(rsBit);
			let since = this.since;
			let busy = this.busy;
			let i = start;
			let byte = bytes[i];
			for (;;) {
				const first = steady | upperLines[byte >> 4];
				const second = steady | upperLines[byte & 15];
				const firstRaised = first | enable;
				const secondRaised = second | enable;
				wait(since, busy);
				bank.write(firstRaised);
				delay(1);
				bank.write(first);
				if (needsHold) delay(1);
				bank.write(secondRaised);
				delay(1);
				bank.write(second);
				since = now();
				busy = byteTime;
				if (++i === end) break;
				byte = bytes[i];
				if (byte === bytes[i + offset]) break;
			}
			this.since = since;
			this.busy = busy;
			return i;
		};

		this.width = gpio.data.length;
		this.#bank = bank;
		this.write = send;
		this.writeRun = lowerLines ? super.writeRun : sendRun;
		this.pulse = (bits) => send(bits, 0, true);
		this.backlight = (on) => flip((on ? ~steady : steady) & backlightBit);
		this.select = (chip) => {
			enable = chip ? secondEnable : firstEnable;
		};
	}

	close(): void {
		this.#bank.close();
	}
}
