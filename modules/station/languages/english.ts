import { type Language, list } from "./language.js";

const MONTHS = list("Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec");

export default Object.freeze<Language>({
	code: "en",
	name: "English",
	englishName: "English",
	weekdays: list("Sun|Mon|Tue|Wed|Thu|Fri|Sat"),
	date: ({ year, month, day }) => `${day} ${MONTHS[month - 1]} ${year}`,
	shortDate: ({ month, day }) => `${day} ${MONTHS[month - 1]}`,
	compass: list("N|NE|E|SE|S|SW|W|NW"),
	conditions: Object.freeze({
		clear: "Clear",
		"partly-cloudy": "Partly cloudy",
		overcast: "Overcast",
		fog: "Fog",
		drizzle: "Drizzle",
		rain: "Rain",
		"freezing-rain": "Freezing rain",
		showers: "Showers",
		snow: "Snow",
		thunderstorm: "Thunderstorm",
	}),

	setTime: "Set time",
	alarm: "Alarm",
	alarmTime: "Alarm time",
	alarmDays: list("Off|Daily|Mon-Fri|Sat-Sun"),
	hours: "Time format",
	units: "Units",
	language: "Language",
	brightness: "Brightness",
	nightDimming: "Night dimming",
	nightHours: "Night",
	nightBrightness: "Night light",
	offOn: list("Off|On"),

	snooze: "Snooze",
	stop: "Stop",
	timeNotSet: "Time not set",

	humidity: "Humidity",
	wind: "Wind",
	indoors: "Inside",
	old: "old",
	sample: "demo",
	noWeather: "No weather",
	waiting: "Waiting",
	noNetwork: "No Wi-Fi",
	noAnswer: "No answer",
	serverError: "Server error",
	signInPage: "Wi-Fi sign-in",
});
