import assert from "node:assert/strict";
import { Piezo } from "hd44780/panel";
import { createBoard } from "hd44780/testing";

describe("Piezo", () => {
	let board;
	let piezo;
	beforeEach(() => {
		board = createBoard();
		piezo = new Piezo({ io: board.device.io, pin: 14 });
	});

	/** Each tone as [start in ms, Hz, length in ms]. */
	const heard = () =>
		board.tones.map(({ time, hz, duration }) => [Math.round(time / 1e6), hz, duration && Math.round(duration / 1e6)]);

	it("returns at once from a tone, which ends by itself", async () => {
		piezo.tone(2000, 50);
		assert.ok(board.time < 1e6 && piezo.playing);
		await board.advance("1s");
		assert.deepEqual([heard(), piezo.playing, board.pendingTimers], [[[0, 2000, 50]], false, 0]);
	});

	it("holds a tone with no length until it is stopped", async () => {
		piezo.tone(440);
		await board.advance("90s");
		piezo.stop();
		assert.deepEqual(heard(), [[0, 440, 90_000]]);
	});

	it("plays named notes at concert pitch, with lengths and rests", async () => {
		let done = 0;
		piezo.play(" A4 c5:2 -:.5 F#5\nBb3 ", { beat: 100, onDone: () => done++ });
		await board.advance("1s");
		assert.deepEqual(heard(), [
			[0, 440, 100],
			[100, 523, 200],
			[350, 740, 100],
			[450, 233, 100],
		]);
		assert.deepEqual([done, piezo.playing], [1, false]);
	});

	it("keeps repeated notes apart without losing the beat", async () => {
		piezo.play([[1000, 100]], { repeat: 2 });
		await board.advance("1s");
		assert.deepEqual(heard(), [
			[0, 1000, 90],
			[100, 1000, 90],
		]);
	});

	it("lets a new sound replace an endless tune, which is then never done", async () => {
		piezo.play("C5 -", { repeat: Infinity, onDone: assert.fail });
		await board.advance("10010ms");
		piezo.tone(3000, 20);
		await board.advance("5s");
		assert.deepEqual([board.tones.length, board.tones.at(-1).hz, board.pendingTimers], [42, 3000, 0]);
	});

	it("can start the next tune from onDone", async () => {
		piezo.play("A4", { onDone: () => piezo.play("A5") });
		await board.advance("1s");
		assert.deepEqual(heard(), [
			[0, 440, 125],
			[125, 880, 125],
		]);
	});

	it("refuses a bad tune whole, and plays on", async () => {
		piezo.tone(1000, 100);
		assert.throws(() => piezo.play("C5 H5"), /"H5"; it must be like C5/);
		assert.throws(() => piezo.play("C5:0"), /note length is 0; it must be a number from 1/);
		assert.throws(() => piezo.play("C5 ".repeat(300)), /1 to 256 notes/);
		assert.throws(() => piezo.play([440, 100]), /440; it must be a pair/);
		assert.throws(() => piezo.play("C5", { repeat: 0 }), /repeat is 0/);
		assert.throws(() => piezo.tone(5), /frequency is 5; it must be a number from 20 to 20000/);
		await board.advance("1s");
		assert.deepEqual(heard(), [[0, 1000, 100]]);
	});

	it("falls silent and frees its pin when closed, however often", async () => {
		piezo.play("C5 E5", { repeat: Infinity });
		await board.advance("50ms");
		piezo.close();
		piezo.close();
		piezo.stop();
		assert.deepEqual([heard(), board.openPins, board.pendingTimers], [[[0, 523, 50]], [], 0]);
		assert.throws(() => piezo.tone(440), /the piezo is closed/);
	});

	it("names a pin that is taken", () => {
		assert.throws(() => new Piezo({ io: board.device.io, pin: 14 }), /cannot open pin 14 for the piezo: in use/);
	});
});
