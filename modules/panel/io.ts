/** The parts of ECMA-419 that the front panel uses. */

export interface DigitalPin {
	read(): number;
	write(value: 0 | 1): void;
	close(): void;
}

export interface DigitalClass {
	// biome-ignore lint/suspicious/noExplicitAny: the SDK's typings and npm's give these options different types
	new (options: any): DigitalPin;
	readonly InputPullUp: number;
	readonly Output: number;
	readonly Rising: number;
	readonly Falling: number;
}

export interface PWMPin {
	readonly resolution: number;
	write(value: number): void;
	close(): void;
}

export type PWMClass = new (options: { pin: number; hz: number } | { from: PWMPin; hz: number }) => PWMPin;

/** `device.io`. The typings leave `close` and `from` out of PWM, although the SDK has both. */
export interface PanelIO {
	readonly Digital?: DigitalClass;
	readonly PWM?: new (options: never) => object;
}
