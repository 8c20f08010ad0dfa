/** HD44780U datasheet, table 6. Each instruction is followed by its flags. */
export const CLEAR = 0x01;
export const HOME = 0x02;

export const ENTRY_MODE = 0x04;
export const INCREMENT = 0x02;
export const AUTO_SHIFT = 0x01;

export const DISPLAY_CONTROL = 0x08;
export const DISPLAY_ON = 0x04;
export const CURSOR_ON = 0x02;
export const BLINK_ON = 0x01;

export const SHIFT = 0x10;
export const WHOLE_DISPLAY = 0x08;
export const TO_THE_RIGHT = 0x04;

export const FUNCTION_SET = 0x20;
export const EIGHT_BIT = 0x10;
export const TWO_LINES = 0x08;
export const TALL_FONT = 0x04;

export const SET_CGRAM_ADDRESS = 0x40;
export const SET_DDRAM_ADDRESS = 0x80;

/** In the status byte, beside the address counter. */
export const BUSY_FLAG = 0x80;

/** Levels of RS. */
export const INSTRUCTION = 0;
export const DATA = 1;

export function withFlag(instruction: number, flag: number, on: boolean): number {
	return on ? instruction | flag : instruction & ~flag;
}
