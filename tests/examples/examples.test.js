import assert from "node:assert/strict";
import { startApp } from "hd44780/testing";
import { align, bigDigits } from "hd44780/widgets";

const start = (name, options) => startApp(new URL(`../../examples/${name}/main.ts`, import.meta.url), options);

describe("the examples", () => {
	it("hello greets", async () => {
		(await start("hello")).expect(["Hello, world!", "21°C ☀ 5 €"]);
	});

	it("counter counts a hundred a second, mostly with one data write", async () => {
		const app = await start("counter");
		app.expect(["Count          0"]);
		app.takeInstructions();
		await app.advance("1005ms");
		app.expect(["Count        100"]);
		assert.equal(app.takeInstructions().filter(({ name }) => name === "write").length, 100 + 10 + 1);
	});

	it("counter goes from 999999 to 0", async () => {
		const app = await start("counter", { config: { from: "999998" } });
		await app.advance("15ms");
		app.expect(["Count     999999"]);
		await app.advance("10ms");
		app.expect(["Count          0"]);
	});

	for (const [size, columns, height] of [
		["16x2", 16, 2],
		["20x4", 20, 4],
	])
		it(`clock fills a ${size} with the time, and blinks its colon`, async () => {
			const app = await start("clock", { size, start: "2026-01-01T09:59:58Z" });
			const big = (text) => bigDigits(text, height).map((row) => align(row, columns, "center"));
			app.expect(big("09:59"));
			await app.advance("1s");
			app.expect(big("09 59"));
			await app.advance("1s");
			app.expect(big("10:00"));
		});

	it("notice scrolls one row, then the whole glass", async () => {
		const app = await start("notice");
		app.expect(["   Platform 2", "The 12:40 to Koš"]);
		await app.advance("2200ms");
		app.expect(["   Platform 2", "12:40 to Košice"]);
		await app.advance("15600ms");
		app.expect(["stand behind the", "ujte do koľajisk"]);
	});

	it("slovak shows every accent on a 16x2", async () => {
		const app = await start("slovak");
		app.expect(["Kŕdeľ šťastných", "ďatľov učí pri"]);
		await app.advance("2600ms");
		app.expect(["ústí Váhu", "mĺkveho koňa"]);
		await app.advance("10s");
		assert.equal(app.output, "");
	});

	it("slovak says what fell back on a 20x4", async () => {
		const app = await start("slovak", { size: "20x4" });
		app.expect(["Kŕdeľ šťastných", "ďatľov učí pri ustí", "Vahu mlkveho kona", "obhrýzať koru a zrať"]);
		assert.equal(app.output, "No slot left for ú á ĺ ň ô ž\n");
	});

	for (const rom of ["A00", "A02"])
		it(`bars fits a bar and a sparkline into the slots of ${rom}`, async () => {
			const app = await start("bars", { rom });
			await app.advance("2100ms");
			app.expect(["████████▍    71%", "       ▂▂▂▃▃▄▅▆▆"]);
			for (let frame = 0; frame < 60; frame++) {
				await app.advance("250ms");
				app.expect([/^█*[▎▍▋▊]? *\d+%$/, /^ *[▂-█]+$/]);
			}
		});

	it("lcd2l4p follows its buttons with light and sound", async () => {
		const app = await start("lcd2l4p", { bounce: "5ms" });
		await app.press("up");
		app.expect(["☀ Light      55%", "████████▊"]);
		await app.press("down", "700ms");
		app.expect(["☀ Light      35%", "█████▋"]);
		assert.equal(app.backlight.toFixed(2), "0.35");
		await app.press("ok", "1s");
		assert.deepEqual(
			app.tones.map(({ hz }) => hz),
			[2000, 2000, 1047, 1319, 1568, 2093],
		);
		await app.press("back", "1s");
		assert.equal(app.backlight, 0);
	});

	it("lcd2l4p starts again after a restart in the middle of a tune", async () => {
		const app = await start("lcd2l4p");
		await app.press("ok");
		await app.restart();
		await app.press("up");
		assert.deepEqual([app.tones.at(-1).hz, app.backlight.toFixed(2)], [2000, "0.55"]);
	});

	for (const name of ["hello", "counter", "clock", "notice", "slovak", "bars"])
		it(`${name} also runs on an 8x1`, async () => {
			const app = await start(name, { size: "8x1" });
			await app.advance("20s");
			app.expect([/\S/]);
		});
});
