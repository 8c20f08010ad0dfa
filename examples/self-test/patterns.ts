/** Patterns from which a person can tell what the panel is, whatever the settings say. */
import type LCD from "hd44780";

/** A00 has an arrow at 0x7E and a blank at 0x1A. A02 has a tilde and an arrow. So the arrow points at the ROM's name. */
export function showROM(lcd: LCD): void {
	lcd.show(["", "is the ROM"]);
	lcd.moveTo(0, 0);
	lcd.controller.write("\x7eA00\x1aA02");
}

const RULER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/";

/** Names each cell of DDRAM: capitals for the first line, small letters for the second. */
export function showGeometry(lcd: LCD): void {
	for (const controller of [lcd.controller, lcd.controller2]) {
		controller?.functionSet({ lines: 2 });
		controller?.setDDRAMAddress(0);
		controller?.write(RULER + RULER.toLowerCase());
	}
}
