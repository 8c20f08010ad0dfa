import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { startFirmware } from "hd44780/testing";
import { BUILD_TIMEOUT, bootrom, buildFirmware, needsSDK } from "./build.js";

describe("the station for Pico W", function () {
	this.timeout(BUILD_TIMEOUT);
	let firmware;

	before(async function () {
		needsSDK({ run: false }).call(this);
		const config = { wifi: "test", sensor: "tmp102" };
		firmware = await buildFirmware("manifest.json", { platform: "pico/pico_w", config });
	});

	it("has Wi-Fi and the HTTP client, but not the SDK's set-up module that would hold main back", () => {
		const image = readFileSync(firmware.elf, "latin1");
		for (const name of ["cyw43_arch_wifi_connect_async", "hd44780/network/sntp", "embedded:network/http/client"])
			assert.ok(image.includes(name), `${name} is missing`);
		assert.ok(!image.includes("setup/network"));
	});

	// rp2040js has no radio, so this is a board whose radio does not answer.
	describe("on the emulated RP2040", () => {
		before(needsSDK());

		it("draws its first screen, reads a sensor on the documented pins, and opens the menu while it tries to start Wi-Fi", async () => {
			const board = await startFirmware(firmware.uf2, { bootrom });
			try {
				board.i2c.attach(0x48, { read: () => [0x19, 0x00] });
				await board.advanceUntil(() => board.rows[0].includes("--:--"), "2s");
				await board.advanceUntil(() => /25(\.0)?°/.test(board.rows.join()), "4s");
				await board.press("ok");
				await board.advance("200ms");
				assert.match(board.rows[0], /Set time/);
			} finally {
				board.close();
			}
		});
	});
});
