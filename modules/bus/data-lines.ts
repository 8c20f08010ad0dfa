import type { DigitalIO, PinProvider } from "../io.js";
import { Line, nibbleTable, openBank } from "./pins.js";

/** Pins that are written and read with one call. */
export interface Group {
	/** What to write for each value of the nibble. */
	readonly table: readonly number[];
	readonly open: (mode: "Output" | "InputPullUp") => DigitalIO;
	io?: DigitalIO;
}

/** What a lone `Digital` is given for each nibble, by the bit that it carries. */
const DIGITAL_TABLES = Object.freeze(
	[0, 1, 2, 3].map((bit) => Object.freeze(Array.from({ length: 16 }, (_, nibble) => (nibble >> bit) & 1))),
);

function groupsOf(provider: PinProvider, pins: readonly number[]): Group[] {
	const { DigitalBank } = provider;
	if (!DigitalBank)
		return pins.map((pin, bit) => ({
			table: DIGITAL_TABLES[bit],
			open: (mode) => new Line(provider, pin, mode).io,
		}));
	const groups: Group[] = [];
	for (const bank of [0, 1]) {
		const table = nibbleTable(pins, bank);
		if (table[15]) groups.push({ table, open: (mode) => openBank(DigitalBank, bank, table[15], mode) });
	}
	return groups;
}

/** Four data lines, on any pins of any banks. A pin's direction is fixed while it is open, so turning reopens them. */
export class DataLines {
	readonly groups: Group[];

	constructor(provider: PinProvider, pins: readonly number[]) {
		this.groups = groupsOf(provider, pins);
	}

	open(mode: "Output" | "InputPullUp"): void {
		this.close();
		for (const group of this.groups) group.io = group.open(mode);
	}

	/** It writes lines that do not change too, so that every byte takes the same time and slices can be planned. */
	write(nibble: number): void {
		const groups = this.groups;
		for (let i = groups.length; i--; ) {
			const group = groups[i];
			group.io?.write(group.table[nibble]);
		}
	}

	read(): number {
		let nibble = 0;
		const groups = this.groups;
		for (let i = groups.length; i--; ) {
			const { io, table } = groups[i];
			const levels = io?.read() ?? 0;
			for (let bit = 8; bit; bit >>= 1) if (levels & table[bit]) nibble |= bit;
		}
		return nibble;
	}

	close(): void {
		for (const group of this.groups) {
			group.io?.close();
			group.io = undefined;
		}
	}
}
