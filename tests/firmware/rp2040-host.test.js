import assert from "node:assert/strict";
import { startFirmware } from "hd44780/testing";
import { BUILD_TIMEOUT, buildFirmware, needsSDK } from "./build.js";

describe("the RP2040 host, under the SDK's own IO", function () {
	this.timeout(BUILD_TIMEOUT);
	let uf2;

	before(async function () {
		needsSDK().call(this);
		({ uf2 } = await buildFirmware("tests/firmware/peripherals/manifest.json"));
	});

	async function start(options) {
		const pico = await startFirmware(uf2, { bus: "pcf8574", ...options });
		const { writes } = pico.i2c.attach(0x50, { read: () => [0x12, 0x34] });
		await pico.advanceUntil(() => writes.length > 0, "1s");
		return { pico, writes };
	}

	it("writes, reads and gets a NACK over I2C, at nine clocks a byte", async () => {
		const { pico, writes } = await start();
		assert.deepEqual(writes, [[1, 0, 0x12, 0x34]]);
		// Four transfers, each with a start and a stop, and eleven bytes with their addresses.
		assert.equal(pico.i2c.busyTime, (4 * 2 + 11 * 9) * 10_000);
	});

	it("takes button presses, sounds the piezo, writes flash and reports an uncaught exception", async () => {
		const { pico, writes } = await start();
		await pico.press("ok", "300ms");
		await pico.press("ok", "300ms");
		assert.deepEqual(writes.slice(1), [[1], [2]]);
		assert.deepEqual(
			pico.tones.map(({ hz, duration }) => [hz, Math.round(duration / 1e7)]),
			Array(2).fill([2000, 30]),
		);
		await assert.rejects(pico.press("ok"), /The firmware reset itself/);
	});

	it("puts a timer's edges within 20 µs of where they are when no wait is skipped", async () => {
		const edges = async (skipWaits) => {
			const { pico } = await start({ skipWaits });
			const times = [];
			pico.watchPin(0, (_, time) => times.push(time));
			await pico.advanceUntil(() => times.length === 6, "1s");
			return times;
		};
		const [skipped, run] = [await edges(true), await edges(false)];
		for (const [index, time] of run.entries()) assert.ok(Math.abs(skipped[index] - time) < 20_000, `${skipped} ${run}`);
	});
});
