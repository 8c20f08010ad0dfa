import LCD from "hd44780";
import Network from "hd44780/network";
import { Backlight, Buttons, Contrast, Piezo } from "hd44780/panel";
import { ProblemList, Station } from "hd44780/station";
import { openClockChip, storage } from "hd44780/storage";
import { displayOptions, i2cOptions, panelPins } from "hd44780/wiring";
import config from "mc/config";

const { io } = device;
const pins = panelPins();
const problems = new ProblemList((line) => trace(`${line}\n`));

/** A part that is not wired is left out. One that cannot be opened is named on the glass, and the rest go on. */
function open<Pin, Part>(setting: string, pin: Pin | undefined, make: (pin: Pin) => Part): Part | undefined {
	return pin === undefined ? undefined : problems.attempt(setting, () => make(pin));
}

const lcd = new LCD({
	...displayOptions(),
	backlight: open("backlight", pins.backlight, (pin) => new Backlight({ io, pin })),
	heal: true,
	onError: (error) => problems.log(`display: ${error}`),
});

const station: Station = new Station({
	lcd,
	config,
	problems,
	storage,
	network: new Network({ onTime: (time) => station.setTime(time) }),
	piezo: open("piezo", pins.piezo, (pin) => new Piezo({ io, pin })),
	contrast: open("contrast", pins.contrast, (pin) => new Contrast({ io, pin })),
	openClockChip: (specifier) => openClockChip(specifier, i2cOptions),
	sensorBus: () => ({ io, i2c: i2cOptions() }),
});

open(
	"buttons",
	pins.buttons,
	(buttons) =>
		new Buttons({ io, pins: buttons, onPress: (key) => station.press(key), onRepeat: (key) => station.repeat(key) }),
);
