import assert from "node:assert/strict";
import { replay } from "./support.js";
import { EIGHT_BIT, FOUR_BIT, Waves } from "./waves.js";

const hello = new Waves().hello();
const wide = new Waves({ pins: EIGHT_BIT }).hello();

async function assertHello(content, ...flags) {
	const { glass, status, refusal } = await replay(content, ...flags);
	assert.deepEqual([refusal, glass, status], [undefined, ["Hello", "world"], 0]);
}

/** A file of vectors: each declaration comes with its pins, in the order in which a value is written. */
function vectors(waves, declarations) {
	const entries = Object.entries(declarations);
	const values = (levels) =>
		entries.map(
			([, pins], code) =>
				`b${pins
					.map((pin) => levels[pin])
					.join("")
					.replace(/^0+\B/, "")} v${code}`,
		);
	return [
		"$timescale 1 ns $end",
		...entries.map(([name, pins], code) => `$var wire ${pins.length} v${code} ${name} $end`),
		"$enddefinitions $end",
		...waves.changes.flatMap(([time, levels]) => [`#${time}`, ...values(levels)]),
	].join("\n");
}

const control = { RS: ["RS"], E: ["E"] };
const high = ["D7", "D6", "D5", "D4"];
const all = [...high, "D3", "D2", "D1", "D0"];

describe("replay: finding the pins by name", () => {
	for (const names of [
		["rs", "R/W", "EN", "DB4", "db5", "Db6", "DB7"],
		["LCD_RS", "LCD R/~W", "lcd-enable", "LCD_D4", "LCD_DB5", "lcd_data6", "LCD D7"],
		["Register Select", "RnW", "E1", "data[4]", "data[5]", "data [6]", "data [7]"],
		["rsPin", "rw_pin", "pin_e", "d[0]", "d[1]", "d[2]", "d[3]"],
	]) {
		it(`knows ${names.join(", ")}`, () =>
			assertHello(hello.vcd({ names: Object.fromEntries(FOUR_BIT.map((pin, at) => [pin, names[at]])) })));
	}

	it("takes a vector of four bits as D4 to D7, however it is numbered", async () => {
		for (const name of ["DB[7:4]", "data [3:0]", "D"]) await assertHello(vectors(hello, { ...control, [name]: high }));
	});

	it("takes a vector of eight bits in either order", async () => {
		await assertHello(vectors(wide, { ...control, "DB[7:0]": all }));
		await assertHello(vectors(wide, { ...control, "DB[0:7]": all.toReversed() }));
	});

	it("takes RW as grounded and a data line as high when they are left out", async () => {
		const waves = new Waves({ pins: EIGHT_BIT }).send(0x38).send(0x0c).print("@B");
		waves.pins = EIGHT_BIT.filter((pin) => pin !== "RW" && pin !== "D1");
		assert.deepEqual((await replay(waves.vcd())).glass, ["BB", ""]);
	});

	it("refuses to choose between two channels of one name, and takes the choice by position", async () => {
		const twins = hello.vcd().replace("$enddef", "$var wire 1 t D4 $end\n$enddef");
		assert.match((await replay(twins)).refusal, /both "D4" \(@3\) and "D4" \(@7\) could be D4/);
		await assertHello(twins, "--map", "D4=@3");
	});

	it("asks for a map when the 4-bit bus is named D0 to D3", async () => {
		const names = { D4: "D0", D5: "D1", D6: "D2", D7: "D3" };
		assert.match((await replay(hello.vcd({ names }))).refusal, /no channel is named for D4, D5, D6, D7/);
	});

	it("asks for a 40x4 when E2 pulses", async () => {
		const waves = new Waves({ pins: [...FOUR_BIT, "E2"] }).print("top").print("low", { enable: "E2" });
		assert.match((await replay(waves.vcd())).refusal, /--size 40x4/);
		assert.deepEqual((await replay(waves.vcd(), "--size", "40x4")).glass, ["top", "", "low", ""]);
	});
});

describe("replay: an analyser's own D0 to D7", () => {
	const probes = { RS: "D0", RW: "D7", E: "D1", D4: "D2", D5: "D3", D6: "D4", D7: "D5" };
	const capture = hello.sigrok(24, probes);

	it("are not taken for the display's, and the message shows the map to give", async () => {
		const { refusal } = await replay(capture);
		assert.match(refusal, /no channel is named for RS, E.*numbers its own channels/);
		await assertHello(capture, "--map", refusal.split("--map ")[1]);
	});

	it("can be mapped in parts, in any case, or the way round that sigrok's -C has it", async () => {
		await assertHello(capture, "--map", "rs=d0, en = d1", "--map", "DB4=D2,DB5=D3,DB6=D4,DB7=D5");
		await assertHello(capture, "--map", "D0=RS,D1=E,D2=D4,D3=D5,D4=D6,D5=D7");
	});

	it("are not taken to fill the gaps in a map", async () => {
		assert.match((await replay(capture, "--map", "RS=D0,E=D1,D4=D2,D5=D3,D6=D4")).refusal, /named for D7/);
		assert.match((await replay(capture, "--map", "RS=D4,E=D5")).refusal, /no channel is named for D4, D5/);
	});

	it("give way to channels that were renamed, and a spare one is not a data line", async () => {
		const waves = new Waves({ pins: [...FOUR_BIT, "spare", "noise"] });
		for (const letter of "Hello") waves.set({ noise: letter.charCodeAt(0) & 1 }, 1000).print(letter);
		const names = { D4: "DB4", D5: "DB5", D6: "DB6", D7: "DB7", spare: "D7", noise: "D3" };
		const { glass, notes } = await replay(waves.sigrok(24, names));
		assert.deepEqual(glass, ["Hello", ""]);
		assert.match(notes.join(), /D7=DB7.*4-bit bus/);
	});
});

describe("replay --map", () => {
	const ports = vectors(hello, { "PORTB[1:0]": ["E", "RS"], PORTD: ["RW", "RW", ...high.toReversed(), "RW", "RW"] });

	it("picks bits and slices of a port, in either order", () =>
		assertHello(ports, "--map", "RS=PORTB[0],E=portb[1],D=PORTD[2:5]"));

	for (const [map, message] of [
		["RS", /"RS" is not PIN=CHANNEL/],
		["D8=PORTB[0]", /"D8=PORTB\[0\]" is not PIN=CHANNEL, with PIN one of/],
		["RS=PORTC[0]", /names "PORTC\[0\]", but the capture has "PORTB\[1:0\]", "PORTD\[7:0\]"/],
		["RS=PORTB", /picks 2 bits, but takes one bit/],
		["D=PORTD[4:2]", /picks 3 bits, but takes 4 or 8 bits/],
		["RS=PORTB[0],RS=PORTB[1]", /gives RS twice/],
		["RS=PORTB[0],E=PORTB[0]", /"PORTB\[0\]" to both RS and E/],
	]) {
		it(`refuses ${map}`, async () => assert.match((await replay(ports, "--map", map)).refusal, message));
	}
});
