/** Twice the widest panel, which is as much as the chip holds. */
const MAX_WIDTH = 80;

export function checkCount(name: string, value: number, min: number, max: number): number {
	if (Number.isInteger(value) && value >= min && value <= max) return value;
	throw new RangeError(`${name} ${String(value)} is not a whole number from ${min} to ${max}`);
}

export function checkWidth(width: number, min = 0): number {
	return checkCount("width", width, min, MAX_WIDTH);
}

export function toText(text: string | number): string {
	if (typeof text === "string") return text;
	if (typeof text === "number") return String(text);
	throw new TypeError(`text ${String(text)} is not a string or a number`);
}
