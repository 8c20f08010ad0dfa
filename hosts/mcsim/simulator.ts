import type { VirtualBoard } from "hd44780/emulator";

export interface AccessPoint {
	on: boolean;
	/** Called after `on` has changed. */
	onSwitch?(): void;
}

/** A global, because the modules that stand in for hardware are preloaded before there is a board. */
declare global {
	var simulator: { readonly board: VirtualBoard; readonly accessPoint: AccessPoint };
}
