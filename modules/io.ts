/**
 * The ECMA-419 IO classes, as far as the library uses them. The types are structural, so that the SDK's classes fit
 * with either version of its typings, and so do an emulator's.
 */

/** An open `Digital` or `DigitalBank`. */
export interface DigitalIO {
	read(): number;
	write(value: number): void;
	close(): void;
}

export interface DigitalClass {
	// biome-ignore lint/suspicious/noExplicitAny: each version of the typings declares these options differently
	new (options: any): DigitalIO;
	readonly Output: unknown;
	readonly InputPullUp: unknown;
}

/** `device.io` is one of these. */
export interface PinProvider {
	readonly Digital: DigitalClass;
	readonly DigitalBank?: DigitalClass;
}

export interface I2CIO {
	read(byteLength: number): ArrayBufferLike | number;
	write(bytes: Uint8Array): void;
	/** Every host has it, but the typings leave it out. */
	close?(): void;
}

export interface I2CClass {
	// biome-ignore lint/suspicious/noExplicitAny: as for DigitalClass
	new (options: any): I2CIO;
}

/** `device.I2C.default` is one of these. All but `io` goes to the constructor. */
export interface I2CBus {
	/** Required. Optional here only because the typings leave it out of `device.I2C.default`. */
	readonly io?: I2CClass;
	readonly data?: unknown;
	readonly clock?: unknown;
	readonly port?: unknown;
	readonly hz?: number;
}
