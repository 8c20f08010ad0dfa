// A notice that scrolls under a fixed heading, then one that moves the whole glass with the chip's own shift.

import LCD from "hd44780";
import { align, Marquee, Ticker } from "hd44780/widgets";
import { displayOptions } from "hd44780/wiring";
import Timer from "timer";

const lcd = new LCD(displayOptions());
const heading = align("Platform 2", lcd.columns, "center");
const marquee = new Marquee("The 12:40 to Košice is running 5 minutes late.", lcd.columns, { pause: 3 });
const ticker = new Ticker(lcd, ["Please stand behind the line.", "Nevstupujte do koľajiska."].slice(0, lcd.rows));
let step = 0;

function draw(): void {
	if (step++ < marquee.steps) lcd.show([heading, marquee.next()].slice(-lcd.rows));
	else ticker.step();
}

draw();
Timer.repeat(draw, 300);
