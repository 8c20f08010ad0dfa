export { ProblemList } from "./station/problem-list.js";
export type { SettingsStorage } from "./station/settings/preferences.js";
export { Station, type StationOptions } from "./station/station.js";
export type { RealTimeClock } from "./station/time/clock-chip.js";
