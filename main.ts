import LCD from "hd44780";
import Network from "hd44780/network";
import { Backlight, type ButtonName, Buttons, Contrast, Piezo } from "hd44780/panel";
import { ProblemList, Station } from "hd44780/station";
import { openClockChip, storage } from "hd44780/storage";
import { displayOptions, i2cOptions, type PanelPins, panelPins } from "hd44780/wiring";
import config from "mc/config";

const { io } = device;
const problems = new ProblemList((line) => trace(`${line}\n`));

/** A part that is not wired is left out. One that cannot be opened is named on the glass, and the rest go on. */
function open<Name extends keyof PanelPins, Part>(
	name: Name,
	make: (pin: Required<PanelPins>[Name]) => Part,
): Part | undefined {
	return problems.attempt(name, () => {
		const pin = (panelPins() as Required<PanelPins>)[name];
		return pin === undefined ? undefined : make(pin);
	});
}

const lcd = new LCD({
	...displayOptions(),
	backlight: open("backlight", (pin) => new Backlight({ io, pin })),
	heal: true,
	onError: (error) => problems.log(`display: ${error}`),
});

const onPress = (name: ButtonName): void => station.press(name);
const onRepeat = (name: ButtonName): void => station.repeat(name);
open("buttons", (pins) => new Buttons({ io, pins, onPress, onRepeat }));

const station: Station = new Station({
	lcd,
	config,
	problems,
	storage,
	network: new Network({ onTime: (time) => station.setTime(time) }),
	piezo: open("piezo", (pin) => new Piezo({ io, pin })),
	contrast: open("contrast", (pin) => new Contrast({ io, pin })),
	openClockChip: (specifier) => openClockChip(specifier, i2cOptions),
	sensorBus: () => ({ io, i2c: i2cOptions() }),
});
