import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PreferenceStore } from "../../dist/modules/station/settings/preferences.js";
import { change, cleanUp, press, startStation, text, withParts } from "./helpers.js";

const DEFAULTS = {
	language: 0,
	twelveHour: 0,
	fahrenheit: 0,
	alarmDays: 0,
	alarmTime: 420,
	nightDimming: 0,
	nightStart: 1320,
	nightEnd: 360,
	nightBrightness: 10,
	dayBrightness: 100,
};

function flash(records = []) {
	const storage = {
		records,
		writes: 0,
		read: (slot) => records[slot] && Uint8Array.from(records[slot]).buffer,
		write(slot, record) {
			records[slot] = [...new Uint8Array(record)];
			storage.writes++;
		},
	};
	return storage;
}

const startOn = (storage, config) => startStation(config, withParts({ storage }));
const GERMAN = "down ok";
const NEXT = "up ok";

describe("what the station's menu sets", () => {
	afterEach(cleanUp);

	it("outlasts a restart", async () => {
		const board = await startStation();
		await change(board, "Language", GERMAN);
		await board.restart();
		assert.match(text(board), /Mo 15\.6\.2026/);
	});

	it("is written only when it changes, in a record that the SDK can read back on an RP2040", async () => {
		const storage = flash();
		const board = await startOn(storage);
		await change(board, "Units", "ok");
		await change(board, "Units", "up back");
		await board.advance("5m");
		assert.equal(storage.writes, 0);
		await change(board, "Units", NEXT);
		await board.restart();
		assert.equal(storage.writes, 1);
		assert.ok(storage.records[0].length <= 61);
	});

	it("falls back to the record before when the newest is torn at any byte, or has a bit flipped in any", async () => {
		const storage = flash();
		const board = await startOn(storage);
		await change(board, "Time format", NEXT);
		await change(board, "Language", GERMAN);
		const [older, newest] = storage.records;
		const damaged = newest.flatMap((byte, at) => [newest.slice(0, at), newest.with(at, byte ^ (1 << (at % 8)))]);
		for (const record of damaged) {
			const store = new PreferenceStore(DEFAULTS, flash([older, record]));
			store.load();
			assert.deepEqual(store.current, { ...DEFAULTS, twelveHour: 1 });
		}

		storage.records[1] = damaged.at(-1);
		await board.restart();
		assert.match(text(board), /PM\|Mon 15 Jun/);
		await change(board, "Units", NEXT);
		assert.deepEqual(storage.records[0], older, "the next write replaces the bad record, not the good one");
	});

	it("falls back to the defaults when both records are bad", async () => {
		const board = await startOn(flash([Array(46).fill(0xff), Array(46).fill(0)]));
		assert.equal(text(board), "12:00:00|Mon 15 Jun 2026");
	});

	it("is found in the newer record across a wrap of the sequence number", () => {
		const storage = flash();
		for (let alarmTime = 1; alarmTime < 600; alarmTime++) {
			const store = new PreferenceStore(DEFAULTS, storage);
			store.load();
			assert.equal(store.current.alarmTime, alarmTime === 1 ? DEFAULTS.alarmTime : alarmTime - 1);
			store.change({ alarmTime });
		}
	});

	it("gives way when that one setting is configured anew", async () => {
		const storage = flash();
		const first = await startOn(storage);
		await change(first, "Time format", NEXT);
		await change(first, "Language", GERMAN);
		assert.equal(text(await startOn(storage, { language: "it" })), "12:00:00 PM|lun 15/6/2026");
		assert.match(text(await startOn(storage)), /PM\|Mon/);
	});

	it("still takes effect when the flash fails, and the glass says so", async () => {
		const board = await startOn({
			read() {},
			write() {
				throw new Error("can't save prefs");
			},
		});
		await change(board, "Time format", NEXT);
		assert.match(text(board), /PM\|Check settings/);
	});

	describe("in a file", () => {
		let folder;
		let settings;
		beforeEach(() => {
			folder = mkdtempSync(join(tmpdir(), "hd44780-"));
			settings = join(folder, "settings");
		});
		afterEach(() => rmSync(folder, { recursive: true }));

		it("is there for the next run", async () => {
			await change(await startStation({}, { settings }), "Language", GERMAN);
			assert.match(text(await startStation({}, { settings })), /Mo 15\.6\.2026/);
		});

		// The fixture stands for what is in users' flash. It must never be made again to get this test to pass.
		it("is still read from a record in format 1", async () => {
			writeFileSync(settings, readFileSync(new URL("format-1.settings", import.meta.url)));
			const board = await startStation({}, { settings });
			await board.press("ok");
			const values = [];
			for (let item = 1; item < 10; item++) {
				await press(board, "down");
				values.push(board.rows[1].trim());
			}
			assert.deepEqual(values, ["Mo-Fr", "6:01AM", "12 h", "°F", "Deutsch", "90%", "Ein", "11:00PM-5:00AM", "20%"]);
		});

		it("falls back to the defaults when the file is cut short, and can be saved again", async () => {
			writeFileSync(settings, "hd44780 sta");
			await change(await startStation({}, { settings }), "Time format", NEXT);
			assert.match(text(await startStation({}, { settings })), /PM\|Mon/);
		});

		it("never overwrites a file that holds something else", async () => {
			writeFileSync(settings, "my notes\n");
			const board = await startStation({}, { settings });
			await change(board, "Time format", NEXT);
			assert.deepEqual([board.rows[1].trim(), readFileSync(settings, "utf8")], ["Check settings", "my notes\n"]);
			assert.match(board.output, /is not a station's settings file/);
		});
	});
});
