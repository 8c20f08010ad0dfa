import LCD from "hd44780";
import { displayOptions } from "hd44780/wiring";

const lcd = new LCD(displayOptions());

lcd.show(["Hello, world!", "21°C ☀ 5 €"]);
