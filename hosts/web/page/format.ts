export function hex(value: number): string {
	return value.toString(16).toUpperCase().padStart(2, "0");
}

/** A moment since power-on, to the microsecond. */
export function seconds(nanoseconds: number): string {
	return `${(nanoseconds / 1e9).toFixed(6)} s`;
}

/** A length of time, in the unit that suits it. */
export function span(nanoseconds: number): string {
	const [unit, size] = nanoseconds < 1e3 ? ["ns", 1] : nanoseconds < 1e6 ? ["µs", 1e3] : ["ms", 1e6];
	return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`;
}

export function stopwatch(nanoseconds: number, decimals: number): string {
	const total = Math.floor(nanoseconds / 1e9);
	const fraction = String(Math.floor(nanoseconds % 1e9)).padStart(9, "0");
	const [minutes, rest] = [Math.floor(total / 60) % 60, total % 60].map((part) => String(part).padStart(2, "0"));
	return `${Math.floor(total / 3600)}:${minutes}:${rest}${decimals ? `.${fraction.slice(0, decimals)}` : ""}`;
}
