/** The two I2C expanders, as ports of eight pins. */
import type { I2CIO } from "../io.js";
import { bitOf, dataBits, type PinMap } from "./backpacks.js";

export interface Expander {
	/** The bytes that start a transfer, before the levels. Each level then reaches the pins as it arrives. */
	readonly header: readonly number[];
	/** Takes the pins over from any state, with E falling before the rest move. Returns whether E was high. */
	start(idle: number): boolean;
	/** Lets the panel drive the data lines, or takes them back. The caller writes ones to them as well. */
	turn(reading: boolean): void;
	read(): number;
}

export function readBytes(io: I2CIO, count: number): Uint8Array {
	return new Uint8Array(io.read(count) as ArrayBuffer);
}

export function writeBytes(io: I2CIO, ...bytes: number[]): void {
	io.write(Uint8Array.from(bytes));
}

const NO_HEADER = Object.freeze([]);

/** A pin written 1 is only pulled up, so it has no direction to set. It powers up with every pin high, E included. */
export class PCF8574 implements Expander {
	readonly header = NO_HEADER;
	private readonly io: I2CIO;
	private readonly map: PinMap;

	constructor(io: I2CIO, map: PinMap) {
		this.io = io;
		this.map = map;
	}

	start(idle: number): boolean {
		const map = this.map;
		const enable = bitOf(map.enable);
		const light = bitOf(map.backlight);
		// The backlight's transistor can hold its pin low, so what that pin reads is not written back.
		const levels = (this.read() & ~light) | (idle & light);
		writeBytes(this.io, levels & ~enable, idle);
		return (levels & enable) !== 0;
	}

	turn(): void {}

	read(): number {
		return readBytes(this.io, 1)[0];
	}
}

// MCP23008 datasheet, table 1-2.
const IODIR = 0x00;
const IPOL = 0x01;
export const IOCON = 0x05;
const GPIO = 0x09;
const OLAT = 0x0a;
export const MCP23008_REGISTERS = 11;
/** In IOCON: the register address stays put, so that one transfer can carry many levels. */
export const SEQOP = 0x20;

const GPIO_HEADER = Object.freeze([GPIO]);

/** It powers up with every pin an input. */
export class MCP23008 implements Expander {
	readonly header = GPIO_HEADER;
	private readonly io: I2CIO;
	private readonly map: PinMap;

	constructor(io: I2CIO, map: PinMap) {
		this.io = io;
		this.map = map;
	}

	start(idle: number): boolean {
		const io = this.io;
		const enable = bitOf(this.map.enable);
		writeBytes(io, IOCON, SEQOP);
		const levels = this.readRegister(OLAT);
		writeBytes(io, OLAT, levels & ~enable, idle);
		if (this.map.rw !== undefined) writeBytes(io, IPOL, 0);
		this.turn(false);
		return (levels & enable) !== 0;
	}

	turn(reading: boolean): void {
		const map = this.map;
		const control = bitOf(map.rs) | bitOf(map.rw) | bitOf(map.enable) | bitOf(map.backlight);
		writeBytes(this.io, IODIR, 0xff & ~control & ~(reading ? 0 : dataBits(map)));
	}

	read(): number {
		return this.readRegister(GPIO);
	}

	private readRegister(register: number): number {
		writeBytes(this.io, register);
		return readBytes(this.io, 1)[0];
	}
}
