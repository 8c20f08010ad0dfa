import { utf8 } from "./utf8.js";

const SLOTS = 8;
const ROWS = 8;
export const ALL_SLOTS = 0xff;

/** With the 5x10 font a glyph takes two slots, and only the even ones have a code. */
const SECOND_HALVES = 0xaa;

/** The eight CGRAM slots: what each is to hold, and which to reuse next. Sets of slots are masks. */
export class Slots {
	/** The character that each slot was filled for, if it was. */
	readonly characters: (string | undefined)[] = new Array(SLOTS).fill(undefined);
	/** Slots whose glyphs have yet to be sent. */
	unsent = 0;
	/** Those of them that must wait, because cells still show the character that was there. */
	occupied = 0;
	/** Every slot that a cell may be showing. It is narrowed only when that matters, as looking is slow. */
	shown = 0;
	/** The glyphs of the unsent slots, by slot. */
	private glyphs?: string[];
	private pinned = 0;
	private tall = false;
	/** Every slot as an octal digit, with the one that was longest out of use in the lowest. */
	private byAge = 0o76543210;

	/** Slots that characters may not have. */
	get reserved(): number {
		return this.pinned | (this.tall ? SECOND_HALVES : 0);
	}

	markUsed(slots: number): void {
		this.shown |= slots;
		let byAge = 0;
		let next = 0;
		for (let rest = this.byAge, left = SLOTS; left--; rest >>= 3)
			if (!(slots & (1 << (rest & 7)))) byAge |= (rest & 7) << (3 * next++);
		for (let slot = 0; next < SLOTS; slot++) if (slots & (1 << slot)) byAge |= slot << (3 * next++);
		this.byAge = byAge;
	}

	/** Of a set that is not empty. */
	oldestOf(slots: number): number {
		let rest = this.byAge;
		for (let left = SLOTS; --left && !(slots & (1 << (rest & 7))); ) rest >>= 3;
		return rest & 7;
	}

	/** `glyph` is a character for each row, with the dots in its low five bits. */
	fill(slot: number, character: string | undefined, glyph: string): void {
		this.characters[slot] = character;
		this.glyphs ??= [];
		this.glyphs[slot] = glyph;
		this.unsent |= 1 << slot;
		this.markUsed(1 << slot);
		if (this.tall && character !== undefined) this.fill(slot + 1, undefined, "@".repeat(ROWS));
	}

	/** The rows of dots to send for an unsent slot, which then counts as sent. */
	take(slot: number): Uint8Array {
		const dots = utf8((this.glyphs as string[])[slot]);
		for (let row = 0; row < ROWS; row++) dots[row] &= 0x1f;
		this.unsent ^= 1 << slot;
		if (!this.unsent) this.glyphs = undefined;
		return dots;
	}

	pin(slot: number, glyph: string): void {
		if (this.characters[slot] !== undefined) this.occupied |= 1 << slot;
		this.pinned |= 1 << slot;
		this.fill(slot, undefined, glyph);
	}

	/** Takes note that the app has written to slots itself, and of the font. Its own glyphs are the last to be reused. */
	adopt(overwritten: number, tall: boolean): void {
		if (tall !== this.tall) this.characters.fill(undefined);
		this.tall = tall;
		const lost = tall ? overwritten | ((overwritten & SECOND_HALVES) >> 1) : overwritten;
		for (let slot = 0; slot < SLOTS; slot++) if (lost & (1 << slot)) this.characters[slot] = undefined;
		this.markUsed(lost);
	}
}
