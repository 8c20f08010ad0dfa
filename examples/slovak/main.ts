// A sentence with more accented letters than the chip has slots, a page at a time. The slots follow the page.

import LCD from "hd44780";
import { wrap } from "hd44780/widgets";
import { displayOptions } from "hd44780/wiring";
import Timer from "timer";

const PANGRAM = "Kŕdeľ šťastných ďatľov učí pri ústí Váhu mĺkveho koňa obhrýzať kôru a žrať čerstvé mäso.";

const lcd = new LCD(displayOptions());
const lines = wrap(PANGRAM, lcd.columns);
let top = 0;

function turnPage(): void {
	lcd.show(lines.slice(top, top + lcd.rows));
	if (lcd.fallbacks.length) trace(`No slot left for ${lcd.fallbacks.join(" ")}\n`);
	top = top + lcd.rows < lines.length ? top + lcd.rows : 0;
}

turnPage();
Timer.repeat(turnPage, 2500);
