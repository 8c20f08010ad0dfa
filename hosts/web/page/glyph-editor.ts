import { find, html } from "./dom.js";

const COLUMNS = 5;
const ROWS = 8;
const MOVES: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -COLUMNS, ArrowDown: COLUMNS };

const name = find<HTMLInputElement>("#glyph-name");
const code = find<HTMLTextAreaElement>("#glyph-code");
const hint = find("#glyph-hint");
const dots = Array.from({ length: COLUMNS * ROWS }, (_, index) =>
	html("button", {
		type: "button",
		tabindex: index === 0 ? 0 : -1,
		"aria-label": `Row ${Math.floor(index / COLUMNS) + 1}, dot ${(index % COLUMNS) + 1}`,
	}),
);
let rows = [0, 10, 31, 31, 14, 4, 0, 0];

function locate(index: number): { row: number; mask: number } {
	return { row: Math.floor(index / COLUMNS), mask: 16 >> (index % COLUMNS) };
}

function isDark(index: number): boolean {
	const { row, mask } = locate(index);
	return (rows[row] & mask) !== 0;
}

function drawDots(): void {
	for (const [index, dot] of dots.entries()) dot.setAttribute("aria-pressed", String(isDark(index)));
}

function setRows(next: number[]): void {
	rows = next;
	drawDots();
	const given = name.value.trim();
	const isSlot = /^[0-7]$/.test(given);
	code.value = `lcd.defineGlyph(${isSlot ? given : JSON.stringify(given)}, [${rows.join(", ")}]);`;
	const oneCharacter = [...given.replace(/\p{M}/gu, "")].length === 1;
	hint.textContent = oneCharacter ? "" : "Give one character for the glyph to stand for, or a slot from 0 to 7.";
}

function setDot(index: number, dark: boolean): void {
	const { row, mask } = locate(index);
	setRows(rows.with(row, dark ? rows[row] | mask : rows[row] & ~mask));
}

/** Takes a `defineGlyph` line, or the `{B00000, 0x0A, ...}` of an Arduino sketch. */
function readCode(): void {
	const list = [...code.value.matchAll(/[[{]([^[\]{}]*)[\]}]/g)].pop()?.[1] ?? "";
	const values = (list.match(/[^\s,]+/g) ?? []).map((word) => Number(word.replace(/^B/, "0b")));
	const fits = values.every((value) => Number.isInteger(value) && value >= 0 && value < 1 << COLUMNS);
	// Many sketches leave out the last row, which is the cursor's.
	if (!fits || values.length < ROWS - 1 || values.length > ROWS) {
		hint.textContent = "A glyph is eight numbers from 0 to 31, in brackets.";
		return;
	}
	hint.textContent = "";
	const named = /defineGlyph\(\s*(?:([0-7])|["'](.+?)["'])/.exec(code.value);
	if (named) name.value = named[1] ?? named[2];
	rows = [...values, 0].slice(0, ROWS);
	drawDots();
}

async function copyCode(): Promise<void> {
	try {
		await navigator.clipboard.writeText(code.value);
		hint.textContent = "Copied.";
	} catch {
		code.select();
		hint.textContent = "The browser kept the clipboard shut. The line is selected for you to copy.";
	}
}

function setUpDots(): void {
	/** What a drag paints: the opposite of the dot that it began on. */
	let ink = true;
	for (const [index, dot] of dots.entries()) {
		dot.addEventListener("pointerdown", (event) => {
			// A touch would stay with the first dot, and never enter the others.
			dot.releasePointerCapture(event.pointerId);
			ink = !isDark(index);
			setDot(index, ink);
		});
		dot.addEventListener("pointerenter", (event) => {
			if (event.buttons === 1 && find("#dots").matches(":active, :focus-within")) setDot(index, ink);
		});
		dot.addEventListener("click", (event) => {
			if (event.detail === 0) setDot(index, !isDark(index));
		});
		dot.addEventListener("focus", () => {
			for (const other of dots) other.tabIndex = other === dot ? 0 : -1;
		});
		dot.addEventListener("keydown", (event) => {
			if (!(event.key in MOVES)) return;
			event.preventDefault();
			dots[index + MOVES[event.key]]?.focus();
		});
	}
	find("#dots").append(...dots);
}

export function setUpGlyphEditor(): void {
	setUpDots();
	name.addEventListener("input", () => setRows(rows));
	code.addEventListener("input", readCode);
	find("#glyph-copy").addEventListener("click", copyCode);
	find("#glyph-invert").addEventListener("click", () => setRows(rows.map((row) => row ^ 31)));
	find("#glyph-clear").addEventListener("click", () => setRows(rows.map(() => 0)));
	setRows(rows);
}
