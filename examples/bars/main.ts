// A reading as a bar with one-dot steps, and its history as a sparkline. A sine wave plays the sensor.

import LCD from "hd44780";
import { align, bar, sparkline } from "hd44780/widgets";
import { displayOptions } from "hd44780/wiring";
import Timer from "timer";

const lcd = new LCD(displayOptions());
const history: number[] = [];
let step = 0;

function draw(): void {
	const reading = (1 - Math.cos(step++ / 4)) / 2;
	history.push(reading);
	if (history.length > lcd.columns) history.shift();

	const rows = [
		bar(reading, lcd.columns - 4) + align(`${Math.round(reading * 100)}%`, 4, "right"),
		// A sparkline may take all eight slots on ROM A02. Leaving its lowest bar unused keeps one for the bar above.
		sparkline(history, { width: lcd.columns, min: -1 / 6, max: 1 }),
	];
	lcd.show(rows.slice(0, lcd.rows));
}

draw();
Timer.repeat(draw, 250);
