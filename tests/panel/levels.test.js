import assert from "node:assert/strict";
import { Backlight, Contrast, Piezo } from "hd44780/panel";
import { createBoard } from "hd44780/testing";

function assertNear(actual, expected) {
	assert.ok(Math.abs(actual - expected) < 0.005, `${actual} is not ${expected}`);
}

describe("Backlight", () => {
	it("starts fully on, and dims", () => {
		const board = createBoard();
		const backlight = new Backlight({ io: board.device.io, pin: 15 });
		assert.equal(board.backlight, 1);
		for (const level of [0.25, 0, 1]) {
			backlight.level = level;
			assertNear(board.backlight, level);
			assert.equal(backlight.level, level);
		}
	});

	for (const activeLow of [false, true])
		it(`is on at any level above 0 on a board with no PWM, active ${activeLow ? "low" : "high"}`, () => {
			const board = createBoard();
			const backlight = new Backlight({ io: { Digital: board.device.io.Digital }, pin: 15, level: 0.01, activeLow });
			assert.equal(board.backlight, activeLow ? 0 : 1);
			backlight.level = 0;
			assert.equal(board.backlight, activeLow ? 1 : 0);
		});

	it("inverts the duty when it is active low", () => {
		const board = createBoard();
		new Backlight({ io: board.device.io, pin: 15, level: 0.25, activeLow: true });
		assertNear(board.backlight, 0.75);
	});

	it("refuses a level outside 0 to 1, and keeps the one it had", () => {
		const board = createBoard();
		const { io } = board.device;
		assert.throws(
			() => new Backlight({ io, pin: 15, level: 50 }),
			/backlight level is 50; it must be a number from 0 to 1/,
		);
		assert.deepEqual(board.openPins, []);
		const backlight = new Backlight({ io, pin: 15, level: 0.5 });
		assert.throws(() => Object.assign(backlight, { level: Number.NaN }), /level is NaN/);
		assertNear(board.backlight, 0.5);
	});

	it("frees its pin when closed, however often", () => {
		const board = createBoard();
		const backlight = new Backlight({ io: board.device.io, pin: 15 });
		backlight.close();
		backlight.close();
		assert.deepEqual(board.openPins, []);
		assert.throws(() => Object.assign(backlight, { level: 1 }), /the backlight is closed/);
	});
});

describe("Contrast", () => {
	it("lowers the voltage to darken the dots, at a rate that does not beat with the chip", () => {
		const board = createBoard({ wiring: { contrast: 27 } });
		const contrast = new Contrast({ io: board.device.io, pin: 27 });
		assertNear(board.contrast, 0.2);
		contrast.level = 1;
		assert.deepEqual([board.contrast, board.violations], [0, []]);
	});

	it("says that it needs PWM", () => {
		assert.throws(() => new Contrast({ io: {}, pin: 27 }), /the contrast needs io.PWM/);
	});
});

/** One RP2040 slice as the SDK drives it: a shared period and enable, and a compare level for each pin. */
function createSlice() {
	const slice = { hz: 0, enabled: false, highTime: {}, duty: (pin) => slice.highTime[pin] * slice.hz };
	class PWM {
		resolution = 10;
		constructor({ from, pin = from.pin, hz }) {
			Object.assign(this, { pin, hz });
			this.write(from?.value ?? 0);
			slice.enabled = true;
		}
		write(value) {
			this.value = value;
			slice.hz = this.hz;
			slice.highTime[this.pin] = value / 1023 / this.hz;
		}
		close() {
			slice.enabled = false;
		}
	}
	return { slice, io: { PWM } };
}

for (const first of ["piezo", "backlight"])
	describe(`a piezo and a backlight on one RP2040 slice, the ${first} opened first`, () => {
		let board;
		let slice;
		let piezo;
		let backlight;
		beforeEach(() => {
			board = createBoard();
			const chip = createSlice();
			slice = chip.slice;
			if (first === "piezo") piezo = new Piezo({ io: chip.io, pin: 14 });
			backlight = new Backlight({ io: chip.io, pin: 15, level: 0.3, hz: 500 });
			if (first !== "piezo") piezo = new Piezo({ io: chip.io, pin: 14 });
		});

		function assertSlice(hz, piezoDuty, backlightDuty) {
			assert.deepEqual([slice.enabled, slice.hz], [true, hz]);
			assertNear(slice.duty(14), piezoDuty);
			assertNear(slice.duty(15), backlightDuty);
		}

		it("keep the brightness before, during and after a tune", async () => {
			assertSlice(500, 0, 0.3);
			piezo.play("A4 A6", { beat: 100 });
			assertSlice(440, 0.5, 0.3);
			await board.advance("150ms");
			assertSlice(1760, 0.5, 0.3);
			await board.advance("150ms");
			assertSlice(500, 0, 0.3);
		});

		it("keep the pitch when the brightness changes", () => {
			piezo.tone(2000);
			backlight.level = 0.9;
			assertSlice(2000, 0.5, 0.9);
		});

		it("keep the light on when the piezo is closed", () => {
			piezo.tone(2000);
			piezo.close();
			assertSlice(500, 0, 0.3);
		});

		it("keep the tone when the backlight is closed", () => {
			piezo.tone(2000);
			backlight.close();
			assertSlice(2000, 0.5, 0.3);
		});
	});
