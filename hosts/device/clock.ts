import type { MicrosecondClock } from "../../modules/platform.js";

// The XS compiler turns a function that is nothing but such a call into the C function itself.
declare function native(name: string): (...numbers: number[]) => number;

function now(this: unknown): number {
	return native("xs_hd44780_now").call(this);
}

function wait(this: unknown, since: number, microseconds: number): number {
	return native("xs_hd44780_wait").call(this, since, microseconds);
}

function delay(this: unknown, microseconds: number): number {
	return native("xs_hd44780_delay").call(this, microseconds);
}

const clock: MicrosecondClock = Object.freeze({ now, wait, delay });

export default clock;
