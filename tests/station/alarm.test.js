import assert from "node:assert/strict";
import { change, cleanUp, NO_TIME, PRAGUE, press, runTo, startStation, text } from "./helpers.js";

const beepedLately = (board) => board.time - (board.tones.at(-1)?.time ?? -Infinity) < 1.5e9;

/** Runs for some minutes, and gives the time on the glass at the start of each ring. */
async function rings(board, minutes) {
	const found = [];
	let wasRinging = false;
	for (let minute = 0; minute < minutes; minute++) {
		await board.advance("1m");
		const ringing = beepedLately(board);
		if (ringing && !wasRinging) found.push(board.rows[0].slice(-5));
		wasRinging = ringing;
	}
	return found;
}

describe("the station's alarm", () => {
	afterEach(cleanUp);

	it("shows a bell, rings on the minute, and gives up after three", async () => {
		const board = await startStation({ alarm: "12:01" });
		await runTo(board, 59);
		assert.deepEqual([text(board), board.tones], ["12:00:59|Mon 15 Jun 2026⍾", []]);
		await runTo(board, 60);
		assert.equal(text(board), "⍾ Alarm    12:01|←Stop  OK Snooze");
		await runTo(board, 239);
		assert.ok(beepedLately(board));
		await runTo(board, 243);
		assert.ok(!beepedLately(board));
		assert.match(text(board), /^12:04:03/);
	});

	it("snoozes for nine minutes, and stops for Back", async () => {
		const board = await startStation({ alarm: "12:01" });
		await runTo(board, 70);
		await board.press("ok");
		assert.match(text(board), /^12:01:10\|.*⍾Zz$/);
		assert.deepEqual(await rings(board, 10), ["12:11"]);
		await board.press("back");
		assert.deepEqual(await rings(board, 15), []);
	});

	it("lets Back cancel a snooze", async () => {
		const board = await startStation({ alarm: "12:01", snooze: "2 min" });
		await runTo(board, 61);
		await press(board, "up back");
		assert.deepEqual(await rings(board, 5), []);
	});

	it("rings once, as the clocks jump, when its hour is skipped", async () => {
		const board = await startStation({ timezone: PRAGUE, alarm: "02:30" }, { start: "2026-03-29T00:50:10Z" });
		assert.deepEqual(await rings(board, 80), ["03:00"]);
	});

	it("rings once when its hour is repeated", async () => {
		const board = await startStation({ timezone: PRAGUE, alarm: "02:30" }, { start: "2026-10-25T00:20:10Z" });
		assert.deepEqual(await rings(board, 80), ["02:30"]);
	});

	it("rings once when the network steps the clock over it, forwards or back", async () => {
		for (const [step, alarm] of [
			[90_000, "13:01"],
			[-360_000, "12:55"],
		]) {
			const board = await startStation({ alarm }, { start: "2026-06-15T12:00:10Z" });
			await runTo(board, 50 * 60);
			board.now += step;
			assert.equal((await rings(board, 20)).length, 1);
		}
	});

	for (const [alarmDays, day, count] of [
		["weekdays", "19", 1],
		["weekdays", "20", 0],
		["Sat-Sun", "21", 1],
		["Sat-Sun", "22", 0],
	])
		it(`${count ? "rings" : "is silent"} on ${day} June 2026 when set to ${alarmDays}`, async () => {
			const board = await startStation({ alarm: "0:00", alarmDays }, { start: `2026-06-${day - 1}T23:59:10Z` });
			assert.equal((await rings(board, 2)).length, count);
		});

	it("is silent while the time is not known, and when the clock is then set past it", async () => {
		const board = await startStation({ alarm: "0:01" }, { start: NO_TIME });
		await board.advance("3m");
		await change(board, "Set time", "ok ok ok ok ok");
		await board.advance("5s");
		assert.deepEqual([board.rows[0].trim(), board.tones], ["12:00:05", []]);
	});

	it("is turned on by setting its time in the menu, and rings over an open menu", async () => {
		const board = await startStation();
		await change(board, "Alarm time", "up up up up up ok up ok");
		await board.press("ok");
		await runTo(board, 60);
		assert.match(text(board), /^⍾ Alarm +12:01/);
		await board.press("back");
		assert.match(text(board), /^>Set time/);
	});

	it("still shows on the glass with no piezo and no buttons", async () => {
		const board = await startStation({ alarm: "12:01", piezo: "none", buttons: "none" });
		await runTo(board, 60);
		assert.match(text(board), /^⍾ Alarm/);
	});
});

describe("the station's backlight", () => {
	afterEach(cleanUp);
	const level = (board) => Math.round(board.backlight * 100);

	it("dims between two times that span midnight", async () => {
		const board = await startStation({ night: "23:59-0:01" }, { start: "2026-06-15T23:58:00Z" });
		const levels = [];
		for (const second of [59, 60, 179, 180]) {
			await runTo(board, second);
			levels.push(level(board));
		}
		assert.deepEqual(levels, [100, 10, 10, 100]);
	});

	it("lights up for a while on a press, which does nothing else if the glass was dark", async () => {
		const board = await startStation({ night: "11 am to 1 pm", nightBrightness: "0 %" });
		assert.equal(level(board), 0);
		await board.press("ok");
		assert.deepEqual([level(board), board.rows[0].trim()], [100, "12:00:00"]);
		await board.advance("16s");
		assert.equal(level(board), 0);
	});

	it("lights up for the alarm", async () => {
		const board = await startStation({ night: "11-13", alarm: "12:01" });
		await runTo(board, 60);
		assert.equal(level(board), 100);
	});

	it("switches a backpack's light off for the night", async () => {
		const board = await startStation({ night: "12:01-13:00", nightBrightness: "off" }, { bus: "pcf8574" });
		assert.equal(level(board), 100);
		await runTo(board, 60);
		assert.equal(level(board), 0);
	});
});
