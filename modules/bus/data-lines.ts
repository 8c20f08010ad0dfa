import type { DigitalIO, PinProvider } from "../io.js";
import { bankOf, Line, nibbleTable, openBank } from "./pins.js";

/** Pins that are written and read with one call. */
interface Group {
	/** What to write for each value of the nibble. */
	readonly table: readonly number[];
	/** The bits of the nibble that this group carries. */
	readonly bits: number;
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
			bits: 1 << bit,
			open: (mode) => new Line(provider, pin, mode).io,
		}));
	const groups: Group[] = [];
	for (const bank of [0, 1]) {
		const table = nibbleTable(pins, bank);
		const bits = pins.reduce((sum, pin, bit) => (bankOf(pin) === bank ? sum | (1 << bit) : sum), 0);
		if (bits) groups.push({ table, bits, open: (mode) => openBank(DigitalBank, bank, table[15], mode) });
	}
	return groups;
}

/** Four data lines, on any pins of any banks. A pin's direction is fixed while it is open, so turning reopens them. */
export class DataLines {
	readonly #groups: Group[];
	#nibble = 0;

	constructor(provider: PinProvider, pins: readonly number[]) {
		this.#groups = groupsOf(provider, pins);
	}

	open(mode: "Output" | "InputPullUp"): void {
		this.close();
		for (const group of this.#groups) group.io = group.open(mode);
		this.#nibble = 0; // outputs open low
	}

	write(nibble: number): void {
		const changed = nibble ^ this.#nibble;
		this.#nibble = nibble;
		const groups = this.#groups;
		for (let i = groups.length; i--; ) {
			const group = groups[i];
			if (changed & group.bits) group.io?.write(group.table[nibble]);
		}
	}

	read(): number {
		let nibble = 0;
		const groups = this.#groups;
		for (let i = groups.length; i--; ) {
			const { io, table } = groups[i];
			const levels = io?.read() ?? 0;
			for (let bit = 8; bit; bit >>= 1) if (levels & table[bit]) nibble |= bit;
		}
		return nibble;
	}

	close(): void {
		for (const group of this.#groups) {
			group.io?.close();
			group.io = undefined;
		}
	}
}
