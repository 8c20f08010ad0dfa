export type { Network, NetworkOptions } from "./network.js";
export type { ProblemKind, WeatherProblem } from "./problem.js";
export type { Condition, DayForecast, WeatherReport } from "./report.js";
export { type RoomReading, RoomSensor, type RoomSensorOptions } from "./sensor.js";
export { type WeatherOptions, WeatherService } from "./service.js";
export { type Location, parseWeatherURL, type WeatherURL } from "./url.js";
