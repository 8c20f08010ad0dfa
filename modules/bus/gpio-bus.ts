import type { Bus } from "./bus.js";
import { DataLines, type Group } from "./data-lines.js";
import { type GPIOOptions, Line } from "./pins.js";

/**
 * GPIO with any wiring: across banks, with no `DigitalBank`, or with RW. Each delay of a microsecond keeps one of the
 * chip's set-up, pulse or hold times, however quick a pin write is.
 */
export class GPIOBus implements Bus {
	readonly width: 4 | 8;
	readonly chips: 1 | 2;
	readonly sample?: (rs: number, chip: number) => number;
	private readonly delay: (microseconds: number) => void;
	/** Every line but the data lines, enables first. */
	readonly lines: Line[] = [];
	private readonly rs: Line;
	private readonly rw?: Line;
	private readonly light?: Line;
	private readonly high: DataLines;
	private readonly low?: DataLines;
	rsLevel = 0;
	/** The data lines, while one call writes them all. */
	outputs?: Group;
	private reading = false;

	constructor(gpio: GPIOOptions, delay: (microseconds: number) => void) {
		const { io, data } = gpio;
		this.width = data.length as 4 | 8;
		this.chips = gpio.enable2 === undefined ? 1 : 2;
		this.delay = delay;
		this.high = new DataLines(io, data.slice(-4));
		if (this.width === 8) this.low = new DataLines(io, data.slice(0, 4));
		if (gpio.rw !== undefined) this.sample = this.sampleLines;

		const open = (pin: number): Line => this.lines[this.lines.push(new Line(io, pin)) - 1];
		try {
			open(gpio.enable);
			if (gpio.enable2 !== undefined) open(gpio.enable2);
			delay(1);
			if (gpio.rw !== undefined) this.rw = open(gpio.rw);
			this.rs = open(gpio.rs);
			if (gpio.backlight !== undefined) this.light = open(gpio.backlight);
			this.openData("Output");
		} catch (error) {
			this.close();
			throw error;
		}
	}

	strobe(bits: number, rs: number, chip: number): void {
		if (this.reading) this.turn(false);
		if (rs !== this.rsLevel) this.setRS(rs);
		this.high.write((bits >> 4) & 15);
		this.low?.write(bits & 15);
		const { io, high } = this.lines[chip];
		const delay = this.delay;
		io.write(high);
		delay(1);
		io.write(0);
		delay(1);
	}

	backlight(on: boolean): void {
		this.light?.io.write(on ? this.light.high : 0);
	}

	close(): void {
		this.high.close();
		this.low?.close();
		while (this.lines.length) this.lines.pop()?.io.close();
	}

	private sampleLines(rs: number, chip: number): number {
		if (!this.reading) this.turn(true);
		if (rs !== this.rsLevel) this.setRS(rs);
		const { io, high } = this.lines[chip];
		io.write(high);
		this.delay(1);
		const bits = (this.high.read() << 4) | (this.low?.read() ?? 0);
		io.write(0);
		return bits;
	}

	private setRS(level: number): void {
		this.rs.io.write(level ? this.rs.high : 0);
		this.rsLevel = level;
		this.delay(1);
	}

	/** RW is never high while the data lines are outputs, so that noise on E cannot make both sides drive them. */
	private turn(reading: boolean): void {
		const rw = this.rw as Line;
		if (reading) this.openData("InputPullUp");
		rw.io.write(reading ? rw.high : 0);
		this.delay(1);
		if (!reading) this.openData("Output");
		this.reading = reading;
	}

	private openData(mode: "Output" | "InputPullUp"): void {
		this.outputs = undefined;
		this.high.open(mode);
		this.low?.open(mode);
		if (mode === "Output" && !this.low && this.high.groups.length === 1) this.outputs = this.high.groups[0];
	}
}
