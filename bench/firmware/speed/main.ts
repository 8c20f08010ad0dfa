// Times `show` on a 20x4, and what slicing and healing take of the event loop.

import LCD, { type LCDOptions } from "hd44780";
import platform from "hd44780/platform";
import { displayOptions } from "hd44780/wiring";
import { report } from "report";
import { Baseline } from "./baseline.js";
import { watchTurns } from "./turns.js";

const SAMPLES = 20;
const HEALING_TIME = 12_000;
const { now, delay } = platform().clock;

const LOWER = ["abcdefghijklmnopqrst", "bcdefghijklmnopqrstu", "cdefghijklmnopqrstuv", "defghijklmnopqrstuvw"];
const UPPER = LOWER.map((row) => row.toUpperCase());
const NEW_LETTERS = [..."áéíóúýďľňšťž"];
const EIGHT_GLYPHS = ["čďľňšťžô", ...LOWER.slice(1)];
const OTHER_GLYPHS = ["áéíóúýĺŕ", ...LOWER.slice(1)];

function open(options?: LCDOptions): LCD {
	return new LCD({ ...displayOptions(), columns: 20, rows: 4, ...options });
}

/** Each frame is made of new strings, as an app's are, and is ready before the clock starts. */
function time(name: string, display: { show(rows: string[]): void }, frameAt: (sample: number) => string[]): void {
	display.show(frameAt(-2));
	display.show(frameAt(-1));
	report("start");
	const times: number[] = [];
	for (let sample = 0; sample < SAMPLES; sample++) {
		const frame = frameAt(sample).map((row) => row.slice(0, 1) + row.slice(1));
		delay(200);
		const began = now();
		display.show(frame);
		times.push(now() - began);
	}
	report(name, ...times);
}

const allChange = (sample: number): string[] => (sample & 1 ? LOWER : UPPER);
const digit = (sample: number): number => (sample + 2) % 10;

function timeFrames(): void {
	let lcd = open();
	time("all", lcd, allChange);
	time("one", lcd, (sample) => [LOWER[0], `Time 12:00:0${digit(sample)} Monday`, LOWER[2], LOWER[3]]);
	time("accents", lcd, (sample) => [LOWER[0], `Oblačno 21.${digit(sample)}°C 12:00`, LOWER[2], LOWER[3]]);
	time("glyph", lcd, (sample) => [
		LOWER[0],
		`Oblačno ${NEW_LETTERS[(sample + 2) % NEW_LETTERS.length]} 12:00`,
		LOWER[2],
		LOWER[3],
	]);
	time("none", lcd, () => LOWER);
	lcd.close();
	const { gpio } = displayOptions();
	if (!gpio) return;
	lcd = open();
	time("glyphs", lcd, (sample) => (sample & 1 ? EIGHT_GLYPHS : OTHER_GLYPHS));
	lcd.close();
	lcd = open({ sliced: true });
	lcd.show(EIGHT_GLYPHS);
	lcd.flush();
	const began = now();
	lcd.show(OTHER_GLYPHS);
	report("first sight", now() - began);
	lcd.close();
	lcd = open({ gpio: { ...gpio, rw: 22 } });
	time("all with RW", lcd, allChange);
	lcd.close();
	lcd = open({ oscillator: 270 });
	time("all at 270", lcd, allChange);
	lcd.close();
	const baseline = new Baseline();
	time("baseline", baseline, allChange);
	baseline.close();
}

/** Reports the longest turn of the event loop for a while, and the time that all turns took. */
async function timeTurns(
	name: string,
	options: LCDOptions,
	milliseconds: number,
	start?: (lcd: LCD) => void,
): Promise<void> {
	const lcd = open(options);
	lcd.show(EIGHT_GLYPHS);
	lcd.flush();
	start?.(lcd);
	report(name, ...(await watchTurns(milliseconds)));
	lcd.close();
}

async function timeLoop(): Promise<void> {
	await timeTurns("sliced", { sliced: true }, 300, (lcd) => lcd.show(UPPER));
	await timeTurns("sliced glyphs", { sliced: true }, 300, (lcd) => lcd.show([OTHER_GLYPHS[0], ...UPPER.slice(1)]));
	await timeTurns("healing", { heal: true }, HEALING_TIME);
	const { gpio } = displayOptions();
	if (gpio) await timeTurns("healing with RW", { heal: true, gpio: { ...gpio, rw: 22 } }, HEALING_TIME);
	report("done");
}

timeFrames();
timeLoop();
