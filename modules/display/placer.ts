import { SLOTS } from "../controller/memory.js";
import { ALL_SLOTS, type Slots } from "../text/slots.js";
import { standIn } from "../text/stand-in.js";
import type { Alphabet } from "./alphabet.js";
import type { Frame } from "./frame.js";
import type { Glass } from "./glass.js";

function count(mask: number): number {
	let bits = 0;
	for (let rest = mask; rest; rest &= rest - 1) bits++;
	return bits;
}

/**
 * Gives a frame's characters their slots. One that has a slot keeps it, the others get what is left in reading order,
 * and the rest get stand-ins. A slot is filled only while no cell shows it.
 */
export class Placer {
	/** While characters wait for a slot to leave the glass: the slots that they could have. Otherwise 0. */
	awaited = 0;
	readonly #frame: Frame;
	readonly #glass: Glass;
	readonly #slots: Slots;
	readonly #alphabet: Alphabet;
	#standIns?: Map<string, number>;
	/** The glyph, or "" for none, of each character that has been looked for and has no slot. */
	#found?: Map<string, string>;

	constructor(frame: Frame, glass: Glass, slots: Slots, alphabet: Alphabet) {
		this.#frame = frame;
		this.#glass = glass;
		this.#slots = slots;
		this.#alphabet = alphabet;
	}

	get fallbacks(): string[] {
		if (this.#frame.unplaced) this.place();
		return [...(this.#standIns?.keys() ?? [])];
	}

	define(character: string, glyph: string): void {
		this.#alphabet.define(character, glyph);
		this.#found?.delete(character);
		const slot = this.#slots.characters.indexOf(character);
		if (slot >= 0) this.#slots.fill(slot, character, glyph);
		else this.#frame.reconsider();
	}

	pin(slot: number, glyph: string): void {
		if (this.#slots.characters[slot] !== undefined) this.#frame.unplaced = true;
		this.#slots.pin(slot, glyph);
	}

	/**
	 * Looking at the glass, finding a glyph or a stand-in, and filling a slot each take a millisecond or so on a board.
	 * After `most` of those this stops, and leaves the frame unplaced.
	 */
	place(most = Infinity): void {
		const slots = this.#slots;
		const newcomers: string[] = [];
		const used = this.#survey(newcomers);
		const standIns = new Map<string, number>();
		const found = new Map<string, string>();
		let spare = ALL_SLOTS & ~slots.reserved & ~used;
		let room = count(spare);
		let left = most;
		if (newcomers.length && count(spare & ~slots.shown) < Math.min(room, newcomers.length))
			slots.shown = used | this.#glass.slotsInView();
		this.awaited = 0;
		for (const character of newcomers) {
			if (left <= 0) return;
			let glyph = this.#found?.get(character);
			if (room && glyph === undefined) {
				glyph = this.#alphabet.glyphOf(character) ?? "";
				this.#found ??= new Map();
				this.#found.set(character, glyph);
				left--;
			}
			if (room && glyph && spare & ~slots.shown) {
				const slot = slots.oldestOf(spare & ~slots.shown);
				slots.fill(slot, character, glyph);
				spare ^= 1 << slot;
				room--;
				left--;
				continue;
			}
			if (glyph !== undefined) found.set(character, glyph);
			if (room && glyph) {
				this.awaited = spare;
				room--;
				continue;
			}
			let code = this.#standIns?.get(character);
			if (code === undefined) {
				code = standIn(this.#alphabet.rom, character);
				this.#standIns ??= new Map();
				this.#standIns.set(character, code);
				left--;
			}
			standIns.set(character, code);
		}
		this.#standIns = standIns.size ? standIns : undefined;
		this.#found = found.size ? found : undefined;
		this.#setCodes();
	}

	/** Once all else is painted: makes way for the characters that wait, by blanking cells if there is no other. */
	makeWay(limit: number): void {
		this.#frame.unplaced = true;
		if (this.awaited & ~this.#glass.slotsInView()) return;
		this.#glass.blankSlot(this.#slots.oldestOf(this.awaited), limit);
		this.#frame.changeAll(); // a blanked cell may be given the code that it had
	}

	/** Lists the characters that have no slot, and returns the slots that the frame uses. */
	#survey(newcomers: string[]): number {
		const frame = this.#frame;
		const slots = this.#slots;
		let used = 0;
		for (let row = 0; row < frame.codes.length; row++) {
			const characters = frame.characters[row];
			for (let column = 0, end = characters ? frame.columns : 0; column < end; column++) {
				const character: string | undefined = characters?.[column];
				if (character === undefined) continue;
				const slot = slots.characters.indexOf(character);
				if (slot >= 0) used |= 1 << slot;
				else if (!newcomers.includes(character)) newcomers.push(character);
			}
			if (frame.namesSlots)
				frame.codes[row].forEach((code, column) => {
					if (code < SLOTS && characters?.[column] === undefined) used |= 1 << code;
				});
		}
		slots.markUsed(used);
		return used;
	}

	#setCodes(): void {
		const frame = this.#frame;
		for (let row = 0; row < frame.codes.length; row++) {
			const characters = frame.characters[row];
			if (!characters) continue;
			for (let column = 0, end = frame.columns; column < end; column++) {
				const character = characters[column];
				if (character === undefined) continue;
				let code = this.#slots.characters.indexOf(character);
				// A cell that waits stays as it is.
				if (code < 0) code = this.#standIns?.get(character) ?? this.#glass.codeAt(column, row);
				if (code !== frame.codes[row][column]) frame.changedRows |= 1 << row;
				frame.codes[row][column] = code;
			}
		}
		frame.unplaced = false;
		frame.crowded = this.awaited !== 0 || this.#standIns !== undefined;
	}
}
