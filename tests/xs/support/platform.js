// "hd44780/platform" inside XS: a virtual board's clock and timers.
import blocks from "../../../modules/text/fonts/blocks.ts";
import cyrillic from "../../../modules/text/fonts/cyrillic.ts";
import latin from "../../../modules/text/fonts/latin.ts";
import symbols from "../../../modules/text/fonts/symbols.ts";

const fonts = [latin, cyrillic, symbols, blocks];
let current;

export function useBoard(board) {
	current = { clock: board.microseconds, timer: board.timer, fonts, ticks: () => board.ticks() };
}

export default function platform() {
	return current;
}
