/** Screens offer each item in several lengths, longest first, and these choose the longest that fits the panel. */
import { align, cellCount } from "hd44780/widgets";

export type Lengths = readonly string[];

/** If none fits, the last: the display clips it. */
export function longest(width: number, lengths: Lengths): string {
	return lengths.find((text) => cellCount(text) <= width) ?? lengths[lengths.length - 1] ?? "";
}

/** One item at each end of a row, or undefined if they cannot share it. The right one is shortened first. */
export function sideBySide(width: number, lefts: Lengths, rights: Lengths): string | undefined {
	for (const left of lefts)
		for (const right of rights) {
			const gap = width - cellCount(left) - cellCount(right);
			if (gap >= (left && right ? 1 : 0)) return left + " ".repeat(gap) + right;
		}
	return undefined;
}

/** As `sideBySide`, but the right item is dropped if need be. */
export function row(width: number, lefts: Lengths, rights: Lengths): string {
	return sideBySide(width, lefts, rights) ?? longest(width, lefts);
}

export function centre(width: number, lengths: Lengths): string {
	return align(longest(width, lengths), width, "center");
}

/** Puts blank rows above a short screen. */
export function middle(rows: number, lines: string[]): string[] {
	return rows - lines.length >= 2 ? ["", ...lines] : lines;
}

/** Joins the parts that are there. */
export function words(...parts: (string | undefined)[]): string {
	return parts.filter(Boolean).join(" ");
}

/** Shows items that have no room together one after another. */
export function inTurn<Item>(items: readonly Item[], shownFor: number): Item {
	const TURN = 2000;
	return items[Math.round(shownFor / TURN - 0.25) % items.length];
}
