import { isOneUnitPerCell } from "../text/cells.js";
import { type Font, findGlyph } from "../text/font.js";
import { type RomName, romCode } from "../text/rom.js";

/** What a cell is to show: a code, or a character that needs a glyph. */
export type Cell = number | string;

/** Looking a character up in the ROM's table is slow, and each remembered answer takes about 30 bytes. */
const MOST_REMEMBERED = 32;

/** The characters that one display can show: its ROM's, the fonts', and those that the app has defined. */
export class Alphabet {
	readonly rom: RomName;
	/** False once the app has redrawn an ASCII character, which rules out taking ASCII for codes. */
	asciiIsROM = true;
	private readonly fonts: readonly Font[];
	private defined?: Map<string, string>;
	/** By unit, with holes: a Map takes three times the RAM. */
	private remembered: Cell[] = [];
	private rememberedCount = 0;

	constructor(rom: RomName, fonts: readonly Font[]) {
		this.rom = rom;
		this.fonts = fonts;
	}

	define(character: string, glyph: string): void {
		this.defined ??= new Map();
		this.defined.set(character, glyph);
		this.forget();
		if (character <= "~") this.asciiIsROM = false;
	}

	glyphOf(character: string): string | undefined {
		return this.defined?.get(character) ?? findGlyph(this.fonts, character, this.rom);
	}

	cellOf(character: string): Cell {
		return (character.length === 1 ? this.cellOfUnit(character.charCodeAt(0)) : undefined) ?? this.lookUp(character);
	}

	/** For one unit of a string. Undefined when it may join with another, or is respelled. */
	cellOfUnit(unit: number): Cell | undefined {
		let cell = this.remembered[unit];
		if (cell !== undefined) return cell;
		const character = String.fromCharCode(unit);
		if (unit > 0xffff || !isOneUnitPerCell(character)) return undefined;
		cell = this.lookUp(character);
		if (unit < 0x80) return cell; // quick to look up
		if (this.rememberedCount === MOST_REMEMBERED) this.forget();
		this.remembered[unit] = cell;
		this.rememberedCount++;
		return cell;
	}

	private forget(): void {
		this.remembered = [];
		this.rememberedCount = 0;
	}

	private lookUp(character: string): Cell {
		if (character < "\b") return character.charCodeAt(0); // a slot
		const code = this.defined?.has(character) ? -1 : romCode(this.rom, character);
		return code < 0 ? character : code;
	}
}
