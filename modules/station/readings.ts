import type { ProblemList } from "./problem-list.js";
import type { Settings } from "./settings/settings.js";
import { type Network, RoomSensor, type RoomSensorOptions, WeatherService } from "./weather/weather.js";

export interface ReadingsOptions {
	readonly network?: Network;
	/** Where to find the sensor that the `sensor` setting names. */
	readonly sensorBus?: () => Pick<RoomSensorOptions, "i2c" | "io">;
	readonly problems: ProblemList;
}

/** The weather and the room sensor, as far as the settings ask for them. */
export class Readings {
	readonly weather: WeatherService | undefined;
	readonly sensor: RoomSensor | undefined;

	constructor(settings: Settings, { network, sensorBus, problems }: ReadingsOptions, onChange: () => void) {
		const { location, weatherURL: url, sampleWeather: sample, sensor: driver, sensorAddress: address } = settings;
		if (location || sample) {
			const onWeather = (): void => {
				const problem = this.weather?.problem;
				if (problem) problems.log(`weather: ${problem.message}`);
				onChange();
			};
			this.weather = new WeatherService({
				network: network ?? { online: false },
				location,
				url,
				sample,
				onChange: onWeather,
			});
		}
		if (driver && sensorBus) {
			const onSensor = (): void => {
				problems.set("sensor", this.sensor?.problem);
				onChange();
			};
			this.sensor = problems.attempt(
				"sensor",
				() => new RoomSensor({ ...sensorBus(), driver, address, onChange: onSensor }),
			);
		}
	}

	close(): void {
		this.weather?.close();
		this.sensor?.close();
	}
}
