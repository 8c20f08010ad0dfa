import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import LCD from "hd44780";
import { ProblemList, Station } from "hd44780/station";
import { createBoard } from "hd44780/testing";
import { text } from "./helpers.js";

/** An ECMA-419 sensor that gives a byte of temperature and a byte of humidity. */
const DRIVER = `data:text/javascript,export default class {
	constructor({ sensor }) { this.bus = new sensor.io(sensor); }
	sample() { const [temperature, humidity] = new Uint8Array(this.bus.read(2)); return { temperature, humidity }; }
	close() { this.bus.close(); }
}`;

describe("the station's room sensor", () => {
	it("gives the clock its temperature, has a screen, and is named on the glass while it is unplugged", async () => {
		const board = createBoard();
		const { io, I2C } = board.device;
		board.i2c.attach(0x44, { read: () => [22, 45] });
		const station = new Station({
			lcd: new LCD({ columns: 16, rows: 2, gpio: { io, rs: 16, enable: 17, data: [18, 19, 20, 21] } }),
			config: { timezone: "UTC", sensor: DRIVER, sensorAddress: "0x44", screenTime: "off" },
			problems: new ProblemList(() => {}),
			sensorBus: () => ({ io, i2c: I2C.default }),
		});
		station.setTime(Date.parse("2026-06-15T12:00:00Z"));
		while (board.pendingTimers < 2) await setTimeout(1); // the driver loads in real time
		await board.advance("2100ms");
		assert.equal(text(board), "12:00:02  22.0°C|Mon 15 Jun 2026");
		station.press("up");
		assert.equal(text(board), "Inside     12:00|22.0°C     💧 45%");

		board.i2c.detach(0x44);
		await board.advance("30s");
		assert.equal(text(board), "12:00:32|Check sensor");
		board.i2c.attach(0x44, { read: () => [23, 45] });
		await board.advance("31s");
		assert.equal(text(board), "12:01:03  23.0°C|Mon 15 Jun 2026");
		board.close();
	});
});
