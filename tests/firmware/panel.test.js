import assert from "node:assert/strict";
import { startFirmware } from "hd44780/testing";
import { BUILD_TIMEOUT, bootrom, buildFirmware, needsSDK } from "./build.js";

describe("the lcd2l4p example on the emulated RP2040", function () {
	this.timeout(BUILD_TIMEOUT);
	before(needsSDK());

	let firmware;
	let pico;
	beforeEach(async () => {
		firmware ??= await buildFirmware("examples/lcd2l4p/manifest.json");
		pico = await startFirmware(firmware.uf2, { bootrom, bounce: "5ms" });
		await pico.advanceUntil(() => pico.rows[1].startsWith("████████"), "2s");
	});

	it("counts a bouncing button once", async () => {
		await pico.press("up");
		pico.expect(["☀ Light      55%", "████████▊"]);
	});

	it("keeps the backlight's level through a tune on the same PWM slice", async () => {
		await pico.press("up");
		pico.hold("ok");
		for (let step = 0; step < 20; step++) {
			await pico.advance("41ms");
			assert.ok(Math.abs(pico.backlight - 0.55) < 0.01, `${pico.backlight} at step ${step}`);
		}
		const notes = pico.tones.filter(({ duration }) => duration > 100e6);
		assert.deepEqual(
			notes.map(({ hz }) => hz),
			[1047, 1319, 1568, 2093],
		);
	});
});
