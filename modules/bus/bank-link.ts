import type { DigitalClass, DigitalIO } from "../io.js";
import { Link, type LinkSettings } from "./link.js";
import { bankOf, type GPIOOptions, maskOf, nibbleTable, openBank, pinRoles } from "./pins.js";

const TIMED_WRITES = 4;

/**
 * The quick way over GPIO: every pin in one `DigitalBank`, so that one call sets the data and raises E. Each delay of
 * a microsecond keeps one of the chip's set-up, pulse or hold times, however quick a pin write is.
 */
export class BankLink extends Link {
	/** RS and the backlight. */
	private steady = 0;
	private enable: number;
	private readonly bank: DigitalIO;
	private readonly rsBit: number;
	private readonly upperLines: readonly number[];
	private readonly lowerLines?: readonly number[];
	private readonly needsHold: boolean;
	private readonly firstEnable: number;
	private readonly secondEnable: number;
	private readonly backlightBit: number;

	/** Reading turns the data lines round, and so needs them apart from the others. */
	static fits(gpio: GPIOOptions): boolean {
		const bank = bankOf(gpio.rs);
		return !!gpio.io.DigitalBank && gpio.rw === undefined && pinRoles(gpio).every(([, pin]) => bankOf(pin) === bank);
	}

	constructor(gpio: GPIOOptions, settings: LinkSettings) {
		super(settings);
		const { now } = settings.clock;
		const bankNumber = bankOf(gpio.rs);
		this.rsBit = maskOf(gpio.rs);
		this.enable = this.firstEnable = maskOf(gpio.enable);
		this.secondEnable = maskOf(gpio.enable2 ?? gpio.enable);
		this.backlightBit = gpio.backlight === undefined ? 0 : maskOf(gpio.backlight);
		this.upperLines = nibbleTable(gpio.data.slice(-4), bankNumber);
		this.lowerLines = gpio.data.length === 8 ? nibbleTable(gpio.data, bankNumber) : undefined;
		const pins = pinRoles(gpio).reduce((mask, [, pin]) => mask | maskOf(pin), 0);
		const bank = openBank(gpio.io.DigitalBank as DigitalClass, bankNumber, pins, "Output");
		this.bank = bank;
		// The lines must hold for 20 ns after E falls. Delays for that cost a twentieth of a frame's time, so they are
		// left out where a write is measured to take fifty times as long by itself.
		const began = now();
		for (let i = 0; i < TIMED_WRITES; i++) bank.write(0);
		this.needsHold = ((now() - began) | 0) <= TIMED_WRITES;
	}

	get width(): number {
		return this.lowerLines ? 8 : 4;
	}

	get reads(): "never" {
		return "never";
	}

	select(chip: number): void {
		this.enable = chip ? this.secondEnable : this.firstEnable;
	}

	write(byte: number, rs: number, onePulse?: boolean): void {
		const { clock, times } = this.settings;
		const bank = this.bank;
		const enable = this.enable;
		const upperLines = this.upperLines;
		const lowerLines = this.lowerLines;
		let steady = this.steady;
		if (!rs !== !(steady & this.rsBit)) steady = this.flip(this.rsBit);
		let lines = steady | upperLines[byte >> 4];
		if (lowerLines) lines |= lowerLines[byte & 15];
		clock.wait(this.since, this.busy);
		bank.write(lines | enable);
		clock.delay(1);
		bank.write(lines);
		if (!(lowerLines || onePulse)) {
			lines = steady | upperLines[byte & 15];
			if (this.needsHold) clock.delay(1);
			bank.write(lines | enable);
			clock.delay(1);
			bank.write(lines);
		}
		this.since = clock.now();
		this.busy = times.byte;
	}

	/** A frame's time goes here. All that can be is worked out before the wait, while the chip is still busy. */
	override writeRun(address: number, bytes: Uint8Array, start: number, end: number, offset: number): number {
		if (this.lowerLines) return super.writeRun(address, bytes, start, end, offset);
		const { clock, times } = this.settings;
		const { now, wait, delay } = clock;
		const byteTime = times.byte;
		const bank = this.bank;
		const enable = this.enable;
		const upperLines = this.upperLines;
		const needsHold = this.needsHold;
		const rsBit = this.rsBit;
		let steady = this.steady;
		let since = this.since;
		let busy = this.busy;
		let i = address ? start - 1 : start;
		let byte = address || bytes[i];
		let flips = !address === !(steady & rsBit);
		for (;;) {
			if (flips) {
				steady ^= rsBit;
				if (needsHold) delay(1);
				bank.write(steady);
				delay(1);
				flips = false;
			}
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
			if (i === start) flips = true;
			else if (byte === bytes[i + offset]) break;
		}
		this.steady = steady;
		this.since = since;
		this.busy = busy;
		return i;
	}

	pulse(bits: number): void {
		this.write(bits, 0, true);
	}

	backlight(on: boolean): void {
		this.flip((on ? ~this.steady : this.steady) & this.backlightBit);
	}

	close(): void {
		this.bank.close();
	}

	/** Returns the steady levels as they then are. */
	private flip(bit: number): number {
		const { delay } = this.settings.clock;
		const steady = this.steady ^ bit;
		if (this.needsHold) delay(1);
		this.bank.write(steady);
		delay(1);
		this.steady = steady;
		return steady;
	}
}
