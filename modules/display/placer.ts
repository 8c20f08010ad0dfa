import { SLOTS } from "../controller/memory.js";
import { ALL_SLOTS, type Slots } from "../text/slots.js";
import { standIn } from "../text/stand-in.js";
import type { Alphabet } from "./alphabet.js";
import type { Frame } from "./frame.js";
import type { Glass } from "./glass.js";

/** A character with no slot. Finding its glyph and its stand-in is slow, so each is found once. */
interface Slotless {
	/** "" when no font has it. */
	glyph?: string;
	standIn?: number;
	/** Whether it is to have a slot that has yet to leave the glass. */
	waits?: boolean;
}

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
	private readonly frame: Frame;
	private readonly glass: Glass;
	private readonly slots: Slots;
	private readonly alphabet: Alphabet;
	/** The placing that is under way. */
	private steps?: Iterator<void>;
	/** The characters that have no slot. */
	private slotless?: Map<string, Slotless>;
	/** The slots whose cells are being blanked. */
	private blanking = 0;

	// Preloading freezes all of a class but this.
	static {
		Object.freeze(Placer.prototype.place.prototype);
	}

	constructor(frame: Frame, glass: Glass, slots: Slots, alphabet: Alphabet) {
		this.frame = frame;
		this.glass = glass;
		this.slots = slots;
		this.alphabet = alphabet;
	}

	/** Whether some cell's code is not decided, so that nothing may be painted. */
	get isPlacing(): boolean {
		return this.frame.unplaced || this.steps !== undefined;
	}

	get fallbacks(): string[] {
		while (this.isPlacing) this.step();
		return [...(this.slotless ?? [])].filter(([, { waits }]) => !waits).map(([character]) => character);
	}

	define(character: string, glyph: string): void {
		this.alphabet.define(character, glyph);
		this.slotless?.delete(character);
		const slot = this.slots.characters.indexOf(character);
		if (slot >= 0) this.slots.fill(slot, character, glyph);
		else this.frame.reconsider();
	}

	pin(slot: number, glyph: string): void {
		if (this.slots.characters[slot] !== undefined || this.frame.crowded) this.frame.unplaced = true;
		this.slots.pin(slot, glyph);
	}

	/** A step takes a millisecond or two on a board. A change to the frame starts them again, with what was found kept. */
	step(): void {
		const frame = this.frame;
		if (frame.unplaced) {
			if (this.blanking) frame.changeAll(); // a blanked cell may be given the code that it had
			frame.unplaced = false;
			frame.crowded = true;
			this.awaited = this.blanking = 0;
			this.steps = this.place();
		}
		if (this.steps?.next().done) this.steps = undefined;
	}

	/** Once all else is painted: makes way for the characters that wait, by blanking cells if there is no other. */
	makeWay(limit: number): void {
		if (this.blanking) this.frame.unplaced = this.glass.blankSlots(this.blanking, limit);
		else if (this.awaited & ~this.glass.slotsInView()) this.frame.unplaced = true;
		else
			this.slotless?.forEach(({ waits }) => {
				if (waits) this.blanking |= 1 << this.slots.oldestOf(this.awaited & ~this.blanking);
			});
	}

	private *place(): Iterator<void> {
		const { frame, slots, alphabet } = this;
		const slotless = new Map<string, Slotless>();
		let used = 0;
		for (let row = 0; row < frame.codes.length; row++)
			if (frame.characters[row] || frame.namesSlots) {
				used |= this.survey(row, slotless);
				yield;
			}
		slots.markUsed(used);
		this.slotless = slotless;

		let spare = ALL_SLOTS & ~slots.reserved & ~used;
		let room = count(spare);
		if (slotless.size && count(spare & ~slots.shown) < Math.min(room, slotless.size)) {
			slots.shown = used | this.glass.slotsInView();
			yield;
		}
		for (const [character, known] of slotless) {
			if (room) known.glyph ??= alphabet.glyphOf(character) ?? "";
			known.waits = room > 0 && !!known.glyph;
			if (known.waits) room--;
			else known.standIn ??= standIn(alphabet.rom, character);
			if (known.waits && spare & ~slots.shown) {
				const slot = slots.oldestOf(spare & ~slots.shown);
				slots.fill(slot, character, known.glyph as string);
				spare ^= 1 << slot;
				slotless.delete(character);
			} else if (known.waits) this.awaited = spare;
			yield;
		}

		for (let row = 0; row < frame.codes.length; row++)
			if (frame.characters[row]) {
				this.setCodes(row, slotless);
				yield;
			}
		frame.crowded = slotless.size > 0;
		if (!frame.crowded) this.slotless = undefined;
	}

	/** Adds a row's characters that have no slot to `slotless`, and returns the slots that the row uses. */
	private survey(row: number, slotless: Map<string, Slotless>): number {
		const { frame } = this;
		const characters = frame.characters[row];
		const owners = this.slots.characters;
		let used = 0;
		characters?.forEach((character) => {
			const slot = owners.indexOf(character);
			if (slot >= 0) used |= 1 << slot;
			else slotless.set(character, this.slotless?.get(character) ?? {});
		});
		if (frame.namesSlots)
			frame.codes[row].forEach((code, column) => {
				if (code < SLOTS && characters?.[column] === undefined) used |= 1 << code;
			});
		return used;
	}

	private setCodes(row: number, slotless: Map<string, Slotless>): void {
		const { frame } = this;
		const codes = frame.codes[row];
		const owners = this.slots.characters;
		frame.characters[row]?.forEach((character, column) => {
			const known = slotless.get(character);
			let code: number;
			if (!known) code = owners.indexOf(character);
			// A cell that waits stays as it is.
			else code = known.waits ? this.glass.codeAt(column, row) : (known.standIn as number);
			if (code === codes[column]) return;
			codes[column] = code;
			frame.changedRows |= 1 << row;
		});
	}
}
