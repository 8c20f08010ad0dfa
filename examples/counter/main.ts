// Counts from 0 to 999999 and round again. Each frame is given whole, and only the digits that change are sent.
// The setting `from` gives the first number.

import LCD from "hd44780";
import { spread } from "hd44780/widgets";
import { displayOptions } from "hd44780/wiring";
import config from "mc/config";
import Timer from "timer";

const lcd = new LCD(displayOptions());
let count = Number(config.from ?? 0);

function draw(): void {
	lcd.show([spread("Count", count, lcd.columns)]);
}

draw();
Timer.repeat(() => {
	count = (count + 1) % 1_000_000;
	draw();
}, 10);
