import platform from "hd44780/platform";
import type { TimerId, Timers } from "../../platform.js";
import { quote } from "./problem.js";
import { within } from "./report.js";

export interface RoomReading {
	/** °C */
	readonly temperature?: number;
	/** Per cent. */
	readonly humidity?: number;
}

export interface RoomSensorOptions {
	/** The name of a built-in driver, or the module specifier of any ECMA-419 sensor class. */
	driver: string;
	/** By default, the driver's. */
	address?: number;
	/** The bus to share, as `device.I2C.default` or the LCD's `i2c` option. */
	i2c: { readonly data?: unknown; readonly clock?: unknown; readonly port?: unknown; readonly hz?: number };
	/** `device.io`, for its `I2C` and `SMBus`. */
	io: object;
	/** `reading` or `problem` has changed. */
	onChange?(): void;
}

interface Closable {
	close(): void;
}
type BusClass = new (options: object) => Closable;
type Sample = RoomReading & { readonly thermometer?: RoomReading; readonly hygrometer?: RoomReading };
type Sensor = Closable & { sample(): Sample | undefined };
type SensorClass = new (options: { sensor: object }) => Sensor;

/** The SDK's drivers that the manifest beside this file builds in. */
const BUILT_IN: readonly string[] = Object.freeze([
	"Humidity-Temperature/AHT10",
	"Humidity-Temperature/AM2320",
	"Barometer-Temperature/BMP180",
	"Barometer-Temperature/BMP280",
	"Humidity-Temperature/HTU21D",
	"Temperature/LM75",
	"Humidity-Temperature/SHT3x",
	"Humidity-Temperature/SHTC3",
	"Humidity-Temperature/SI7020",
	"Temperature/TMP102",
	"Temperature/TMP117",
]);

const SAMPLE_INTERVAL = 30_000;
/** Until their first conversion ends, some sensors give their reset value. */
const WARM_UP = 1000;
/** Drivers default to as much as 1 MHz, but a PCF8574 on the same wires is rated for 100 kHz. */
const SHARED_BUS_HZ = 100_000;

/** Samples a temperature or humidity sensor, and finds it again after it was unplugged. It never throws. */
export class RoomSensor {
	readonly #timer: Timers = platform().timer;
	readonly #options: RoomSensorOptions;
	#busName: "I2C" | "SMBus" = "I2C";
	#bus?: Closable;
	#sensor?: Sensor;
	#next?: TimerId;
	#closed = false;
	#reading?: RoomReading;
	#problem?: string;

	constructor(options: RoomSensorOptions) {
		this.#options = options;
		const driver = options.driver.trim();
		const builtIn = BUILT_IN.find((path) => shortName(path) === driver.toLowerCase());
		import(builtIn ? `embedded:sensor/${builtIn}` : driver).then(
			(module: { default: SensorClass }) => this.#pollIn(0, module.default),
			() =>
				this.#publish(
					undefined,
					builtIn
						? `the ${shortName(builtIn)} driver is part of the Moddable SDK, and runs only in firmware`
						: `${quote(driver)} is not a driver in this build; use ${BUILT_IN.map(shortName).join(", ")} or a module specifier`,
				),
		);
	}

	/** Undefined while the sensor does not answer. */
	get reading(): RoomReading | undefined {
		return this.#reading;
	}

	get problem(): string | undefined {
		return this.#problem;
	}

	close(): void {
		this.#closed = true;
		this.#timer.clear(this.#next);
		this.#next = undefined;
		this.#release();
	}

	#pollIn(wait: number, Driver: SensorClass): void {
		if (!this.#closed) this.#next = this.#timer.set(() => this.#poll(Driver), wait);
	}

	#poll(Driver: SensorClass): void {
		let reading: RoomReading | undefined;
		let problem: string | undefined;
		try {
			if (!this.#sensor) {
				this.#sensor = this.#open(Driver);
				this.#pollIn(WARM_UP, Driver);
				return;
			}
			reading = readSample(this.#sensor.sample());
			if (!reading) problem = "the sensor gave no temperature or humidity";
		} catch (error) {
			this.#release();
			// A driver does not say which of the two classes it is written for, but calls a method that the other lacks.
			if (error instanceof TypeError && this.#busName === "I2C") {
				this.#busName = "SMBus";
				this.#pollIn(0, Driver);
				return;
			}
			this.#busName = "I2C";
			problem = `the sensor does not answer: ${quote(String(error))}`;
		}
		this.#pollIn(SAMPLE_INTERVAL, Driver);
		this.#publish(reading, problem);
	}

	#open(Driver: SensorClass): Sensor {
		const { i2c, io, address } = this.#options;
		const HostBus = (io as Record<string, BusClass>)[this.#busName];
		const remember = (bus: Closable): void => {
			this.#bus = bus;
		};
		// Several of the SDK's drivers leave the address open when their constructor fails, which would block every retry.
		class Bus extends HostBus {
			constructor(options: object) {
				super(options);
				remember(this);
			}
		}
		const sensor: Record<string, unknown> = { io: Bus, data: i2c.data, clock: i2c.clock, hz: i2c.hz ?? SHARED_BUS_HZ };
		if (i2c.port !== undefined) sensor.port = i2c.port;
		if (address !== undefined) sensor.address = address;
		return new Driver({ sensor });
	}

	#release(): void {
		try {
			this.#sensor?.close();
		} catch {
			// A driver may try to put an unplugged sensor to sleep.
		}
		this.#bus?.close();
		this.#sensor = this.#bus = undefined;
	}

	#publish(reading: RoomReading | undefined, problem: string | undefined): void {
		const before = this.#reading;
		const changed =
			problem !== this.#problem ||
			reading?.temperature !== before?.temperature ||
			reading?.humidity !== before?.humidity;
		this.#reading = reading;
		this.#problem = problem;
		if (changed && !this.#closed) this.#options.onChange?.();
	}
}

function shortName(path: string): string {
	return path.slice(path.indexOf("/") + 1).toLowerCase();
}

/** ECMA-419 nests the values of a sensor that measures several things. */
function readSample(sample: Sample | undefined): RoomReading | undefined {
	const temperature = within((sample?.thermometer ?? sample)?.temperature, -60, 150);
	const humidity = within((sample?.hygrometer ?? sample)?.humidity, 0, 100);
	return (temperature ?? humidity) === undefined ? undefined : { temperature, humidity };
}
