import assert from "node:assert/strict";
import LCD from "hd44780";
import { ProblemList, Station } from "hd44780/station";
import { createBoard } from "hd44780/testing";
import { change, cleanUp, NO_TIME, PRAGUE, press, runTo, startStation, text, withParts } from "./helpers.js";

describe("the station's clock", () => {
	afterEach(cleanUp);

	it("shows the time and date from the start, and follows the change to summer time", async () => {
		const board = await startStation({ timezone: PRAGUE }, { start: "2026-03-29T00:59:50Z" });
		assert.equal(text(board), "01:59:50|Sun 29 Mar 2026");
		await runTo(board, 9);
		assert.equal(text(board), "01:59:59|Sun 29 Mar 2026");
		await runTo(board, 10);
		assert.equal(text(board), "03:00:00|Sun 29 Mar 2026");
	});

	it("says that the time is UTC when no zone is set", async () => {
		assert.equal(text(await startStation({ timezone: "" })), "12:00:00 UTC|Mon 15 Jun 2026");
	});

	it("calls midnight 12 AM and noon 12 PM", async () => {
		const board = await startStation({ hours: "12" }, { start: "2026-12-31T23:59:59Z" });
		assert.equal(text(board), "11:59:59 PM|Thu 31 Dec 2026");
		await runTo(board, 1);
		assert.equal(text(board), "12:00:00 AM|Fri 1 Jan 2027");
		assert.match(text(await startStation({ hours: "12" })), /^12:00:00 PM/);
	});

	it("ticks on the second and does not drift, with slow pins and across a wrap of the tick counter", async () => {
		const board = await startStation({}, { start: "2026-06-15T11:59:59.600Z", ioCost: 30_000, ticks: 2 ** 32 - 5000 });
		for (const [second, before, after] of [
			[1, "12:00:00", "12:00:01"],
			[3600, "12:59:59", "13:00:00"],
		]) {
			await board.advanceTo((second + 0.398) * 1e9);
			assert.equal(board.rows[0].trim(), before);
			await board.advance("15ms");
			assert.equal(board.rows[0].trim(), after);
		}
	});

	it("shows --:-- until it knows the time, in the menu too", async () => {
		const board = await startStation({}, { start: NO_TIME });
		await board.advance("5m");
		assert.equal(text(board), "--:--|Time not set");
		await board.press("ok");
		assert.match(text(board), /^>Set time\|--:--$/);
	});

	it("takes a time from the network, when one comes", async () => {
		const board = await startStation({ timezone: PRAGUE }, { start: NO_TIME });
		await runTo(board, 10);
		board.now = Date.parse("2026-06-15T12:00:00.100Z");
		await runTo(board, 3610);
		assert.equal(text(board), "15:00:00|Mon 15 Jun 2026");
	});

	it("takes a local date and time from the buttons, and starts the minute on the last press", async () => {
		const board = await startStation({ timezone: PRAGUE, ntp: "none" }, { start: NO_TIME });
		await press(board, "ok ok up up ok up ok down");
		assert.equal(text(board), "Set time|2028-02-[29]");
		await press(board, "ok up ok down");
		assert.equal(text(board), "Set time|13:[59]");
		await board.advance("61s");
		await press(board, "ok back");
		assert.equal(text(board), "13:59:00|Tue 29 Feb 2028");
	});

	it("repairs the glass by itself after the panel loses power", async () => {
		const board = await startStation();
		board.inject({ kind: "brown-out" });
		await runTo(board, 6);
		assert.equal(text(board), "12:00:06|Mon 15 Jun 2026");
	});

	it("keeps time while its I2C panel is unplugged, and does not flood the log", async () => {
		const board = await startStation({}, { bus: "pcf8574" });
		board.inject({ kind: "unplug", duration: "60s" });
		await runTo(board, 70);
		assert.equal(text(board), "12:01:10|Mon 15 Jun 2026");
		assert.match(board.output, /^(display: .*\n){1,3}$/);
	});

	it("runs on a display alone, and leaves no timer when closed", async () => {
		const board = createBoard();
		const lcd = new LCD({
			columns: 16,
			rows: 2,
			gpio: { io: board.device.io, rs: 16, enable: 17, data: [18, 19, 20, 21] },
		});
		const config = { timezone: "UTC", rtc: "ds3231" };
		const station = new Station({ lcd, config, problems: new ProblemList(assert.fail), openClockChip: () => ({}) });
		station.setTime(Date.parse("2030-01-01T06:00:00Z"));
		await board.advance("2500ms");
		station.close();
		assert.deepEqual([text(board), board.pendingTimers], ["06:00:02|Tue 1 Jan 2030", 0]);
		board.close();
	});

	describe("with a clock chip", () => {
		const config = { rtc: "ds3231", ntp: "none" };
		const startWith = (chip, start = NO_TIME, more = {}) =>
			startStation({ ...config, ...more }, { start, ...withParts({ chip }) });

		/** A chip that runs at a given rate, and whose seconds begin 0.3 s after the board's. */
		function tickingChip(board, rate = 1) {
			const first = Date.parse("2026-06-15T08:00:00Z");
			return {
				get time() {
					return first + Math.floor((board().time / 1e9) * rate + 0.7) * 1000;
				},
			};
		}

		it("finds the edge of the chip's second, and follows the chip where the two drift apart", async () => {
			const board = await startWith(tickingChip(() => board, 1.001));
			await board.advanceTo(5.25e9);
			assert.equal(board.rows[0].trim(), "08:00:05");
			await board.advanceTo(5.35e9);
			assert.equal(board.rows[0].trim(), "08:00:06");
			await runTo(board, 3610);
			assert.equal(board.rows[0].trim(), "09:00:14");
		});

		for (const [state, time] of [
			["has lost the time", undefined],
			["has been reset to 2000", Date.UTC(2000, 0, 1)],
			["has stopped", Date.UTC(2026, 5, 1)],
		])
			it(`does not believe a chip that ${state}`, async () => {
				const board = await startWith({ time });
				await board.advance("5s");
				assert.equal(text(board), "--:--|Time not set");
			});

		it("remembers a time that was set by the buttons across a restart", async () => {
			const board = await startStation(config, { start: NO_TIME });
			await change(board, "Set time", "ok ok ok up ok ok");
			await board.advance("60s");
			await board.restart();
			await board.advance("2s");
			assert.equal(text(board), "13:01:02|Thu 1 Jan 2026");
		});

		it("gives the chip the network's time as a second begins", async () => {
			const writes = [];
			const chip = {
				set time(time) {
					writes.push([time, board.now]);
				},
			};
			const board = await startWith(chip, "2026-06-15T12:00:00.400Z", { ntp: "" });
			await board.advance("5s");
			const [[written, at], ...others] = writes;
			assert.deepEqual([written, others], [Date.parse("2026-06-15T12:00:01Z"), []]);
			assert.ok(at - written < 10);
		});

		it("names a chip that does not answer, and tries it again", async () => {
			let plugged = false;
			const working = tickingChip(() => board);
			const board = await startWith({
				get time() {
					if (!plugged) throw new Error("read failed");
					return working.time;
				},
			});
			await runTo(board, 2);
			assert.equal(text(board), "--:--|Check rtc");
			plugged = true;
			await runTo(board, 65);
			assert.equal(text(board), "08:01:05|Mon 15 Jun 2026");
		});
	});
});
