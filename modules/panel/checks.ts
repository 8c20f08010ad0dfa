export function checkRange(name: string, value: number, min: number, max: number): number {
	if (typeof value === "number" && value >= min && value <= max) return value;
	throw new RangeError(`${name} ${String(value)} is not a number from ${min} to ${max}`);
}

/** Opens a pin. The SDK's own errors, such as "in use", say neither which pin nor what it was for. */
export function openPin<Pin>(role: string, pin: number, open: () => Pin): Pin {
	if (!Number.isInteger(pin) || pin < 0)
		throw new RangeError(`${role} pin ${String(pin)} is not a GPIO number, which is a whole number from 0`);
	try {
		return open();
	} catch (cause) {
		throw new Error(`cannot open pin ${pin} for the ${role}: ${(cause as Error).message}`, { cause });
	}
}

/** One of the ECMA-419 classes in the `io` option. */
export function ioClass<Class>(role: string, name: string, found: Class | undefined): Class {
	if (typeof found === "function") return found;
	throw new TypeError(`the ${role} needs io.${name}: pass io: device.io, from a build that includes ${name}`);
}
