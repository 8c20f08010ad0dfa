import type { DigitalClass, DigitalIO } from "../io.js";
import { Link, type LinkSettings } from "./link.js";
import { bankOf, type GPIOOptions, maskOf, nibbleTable, openBank, pinRoles } from "./pins.js";

/**
 * The quick way over GPIO: every pin in one `DigitalBank`, so that one call sets the data and raises E. Each delay of
 * a microsecond keeps one of the chip's set-up, pulse or hold times, however quick a pin write is.
 */
export class BankLink extends Link {
	readonly width: number;
	readonly reads = "never";
	// Closures, since the interpreter reads their variables several times as quickly as it reads fields.
	readonly write: (byte: number, rs: number) => void;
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
		let enable = firstEnable;
		let rsLevel = 0;
		/** RS and the backlight. */
		let steady = 0;

		const setSteady = (bit: number, high: number | boolean): void => {
			steady = high ? steady | bit : steady & ~bit;
			delay(1);
			bank.write(steady);
			delay(1);
		};
		const setRS = (level: number): void => {
			rsLevel = level;
			setSteady(rsBit, level);
		};
		const writeOnce = (byte: number, rs: number): void => {
			if (rs !== rsLevel) setRS(rs);
			const lines = steady | upperLines[byte >> 4] | (lowerLines ? lowerLines[byte & 15] : 0);
			wait(this.since, this.busy);
			bank.write(lines | enable);
			delay(1);
			bank.write(lines);
			this.sent();
		};
		const writeNibbles = (byte: number, rs: number): void => {
			if (rs !== rsLevel) setRS(rs);
			const first = steady | upperLines[byte >> 4];
			const second = steady | upperLines[byte & 15];
			wait(this.since, this.busy);
			bank.write(first | enable);
			delay(1);
			bank.write(first);
			delay(1);
			bank.write(second | enable);
			delay(1);
			bank.write(second);
			this.since = now();
			this.busy = byteTime;
		};

		this.width = gpio.data.length;
		this.#bank = bank;
		this.write = lowerLines ? writeOnce : writeNibbles;
		this.pulse = (bits) => writeOnce(bits, 0);
		this.backlight = (on) => setSteady(backlightBit, on);
		this.select = (chip) => {
			enable = chip ? secondEnable : firstEnable;
		};
	}

	close(): void {
		this.#bank.close();
	}
}
