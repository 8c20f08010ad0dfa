/** A table from one character to another, as two strings that stay in flash and are searched natively. */
export interface Substitutes {
	readonly from: string;
	readonly to: string;
}

/**
 * Joins groups of `[from, to]`. A group's `to` has a character for each of `from`, or one for them all.
 * Only `from` may hold characters past U+FFFF, whose length is 2 in Node and 1 on a board.
 */
export function substitutes(...groups: readonly (readonly [from: string, to: string])[]): Substitutes {
	return Object.freeze({
		from: groups.map(([from]) => from).join(""),
		to: groups.map(([from, to]) => (to.length === 1 ? to.repeat(from.length) : to)).join(""),
	});
}

export function substitute(table: Substitutes, character: string): string | undefined {
	const index = table.from.indexOf(character);
	return index < 0 ? undefined : table.to[index];
}
