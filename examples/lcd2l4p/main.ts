// The MLAB LCD2L4P front panel: a 16x2, four buttons and a piezo. docs/panel.md has the wiring.
// Up and down set the brightness, and repeat. OK plays a tune. Holding Back puts the light out.
import LCD from "hd44780";
import { Backlight, Buttons, Piezo } from "hd44780/panel";
import { bar, spread } from "hd44780/widgets";
import { displayOptions, panelPins } from "hd44780/wiring";

const pins = panelPins();
if (!pins.buttons || pins.piezo === undefined || pins.backlight === undefined)
	throw new Error("this example needs the settings buttons, piezo and backlight");

const lcd = new LCD(displayOptions());
const piezo = new Piezo({ io: device.io, pin: pins.piezo });
const backlight = new Backlight({ io: device.io, pin: pins.backlight });
let percent = 0;

function setLight(wanted: number): void {
	percent = Math.max(0, Math.min(100, wanted));
	backlight.level = percent / 100;
	lcd.show([spread("☀ Light", `${percent}%`, lcd.columns), bar(percent / 100, lcd.columns)]);
}

function adjust(button: string): void {
	if (button === "up") setLight(percent + 5);
	if (button === "down") setLight(percent - 5);
}

new Buttons({
	io: device.io,
	pins: pins.buttons,
	onPress(button): void {
		if (button === "ok") piezo.play("C6 E6 G6 C7:2");
		else piezo.tone(2000, 20);
		adjust(button);
	},
	onRepeat: adjust,
	onLongPress(button): void {
		if (button === "back") setLight(0);
	},
});

setLight(50);
