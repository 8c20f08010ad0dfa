// Nine accents for eight slots, in a row that changes on every turn.
import LCD from "hd44780";
import { displayOptions } from "hd44780/wiring";
import Timer from "timer";

const lcd = new LCD({ ...displayOptions(), sliced: true });
let count = 0;
Timer.repeat(() => lcd.show([`čďľňšťžôě ${++count}`]), 2);
