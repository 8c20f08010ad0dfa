/** Turns manifest settings into options, so that one app runs on every board with no code to edit. */
import type { LCDOptions } from "hd44780";
import config from "mc/config";

type GPIOOptions = NonNullable<LCDOptions["gpio"]>;
type I2COptions = NonNullable<LCDOptions["i2c"]>;

export interface PanelPins {
	/** Back, up, down and OK. */
	readonly buttons?: number[];
	readonly piezo?: number;
	readonly backlight?: number;
	readonly contrast?: number;
}

const BUSES = Object.freeze(["gpio", "i2c", "pcf8574", "mcp23008"]);
const YES = Object.freeze(["true", "yes", "on", "1"]);
const NO = Object.freeze(["false", "no", "off", "0"]);

function refuse(key: string, valid: string): RangeError {
	return new RangeError(`the setting ${key} is ${JSON.stringify(config[key])}; it must be ${valid}`);
}

/** Settings from the command line are strings, in whatever case and spacing they were typed. */
function text(key: string): string | undefined {
	const value = String(config[key] ?? "")
		.trim()
		.toLowerCase();
	return value === "" || value === "none" ? undefined : value;
}

function numbers(key: string, valid: string): number[] | undefined {
	const words = text(key)?.split(/[\s,;[\]]+/);
	const values = words?.filter((word) => word).map((word) => Number(word.replace(/^gp(io)?(?=\d)/, "")));
	if (values && !values.every((value) => Number.isInteger(value) && value >= 0)) throw refuse(key, valid);
	return values;
}

function number(key: string): number | undefined {
	const values = numbers(key, "a whole number");
	if (values && values.length !== 1) throw refuse(key, "one whole number");
	return values?.[0];
}

function pins(key: string, counts: readonly number[]): number[] | undefined {
	const valid = `${counts.join(" or ")} pin numbers with commas between them`;
	const values = numbers(key, valid);
	if (values && !counts.includes(values.length)) throw refuse(key, valid);
	return values;
}

function isOn(key: string): boolean {
	const value = text(key) ?? "no";
	if (!YES.includes(value) && !NO.includes(value)) throw refuse(key, "true or false");
	return YES.includes(value);
}

function gpioOptions(twoChips: boolean): GPIOOptions {
	return {
		io: device.io,
		rs: number("rs") as number,
		enable: number("enable") as number,
		data: pins("data", [4, 8]) as number[],
		rw: number("rw"),
		enable2: twoChips ? number("enable2") : undefined,
	};
}

/** The board's I2C bus, for a backpack and for any clock or sensor beside it. */
export function i2cOptions(): Pick<I2COptions, "io" | "data" | "clock" | "port" | "hz"> {
	const bus: I2COptions | undefined = device.I2C?.default;
	const hz = number("hz") ?? 100_000;
	return { ...bus, io: device.io.I2C, data: number("sda") ?? bus?.data, clock: number("scl") ?? bus?.clock, hz };
}

export function displayOptions(): LCDOptions {
	const bus = text("bus") ?? "gpio";
	if (!BUSES.includes(bus)) throw refuse("bus", `one of ${BUSES.join(", ")}`);
	const columns = number("columns") ?? 16;
	const rows = number("rows") ?? 2;
	const rom = text("rom")?.toUpperCase() as LCDOptions["rom"];
	const panel = { columns, rows, rom, linear: isOn("linear"), oscillator: number("oscillator") };
	if (bus === "gpio") return { ...panel, gpio: gpioOptions(rows === 4 && columns > 20) };
	const named = typeof config.backpack === "object" ? config.backpack : text("backpack");
	const backpack = named ?? (bus === "i2c" ? undefined : bus);
	return { ...panel, i2c: { ...i2cOptions(), address: number("address"), backpack } };
}

/** Each setting is checked as it is read, so that an app can do without a part whose setting is bad. */
export function panelPins(): PanelPins {
	return {
		get buttons() {
			return pins("buttons", [4]);
		},
		get piezo() {
			return number("piezo");
		},
		get backlight() {
			return number("backlight");
		},
		get contrast() {
			return number("contrast");
		},
	};
}
