/** Checks on the wires and the chip's memory. They read the display, so RW must be wired. */
import LCD, { type Controller, type LCDOptions } from "hd44780";

/** Whether the address counter can be watched as it counts, which needs every line to carry its own bit. */
function counts(controller: Controller): boolean {
	controller.setDDRAMAddress(0);
	for (let address = 1; address <= 32; address++) {
		controller.write(0x20);
		if (controller.readStatus().address !== address) return false;
	}
	controller.setDDRAMAddress(0x45);
	return controller.readStatus().address === 0x45;
}

/** Reads whatever a chip that may never have started will give, and names the lines that always read the same. */
function findStuckLines(controller: Controller, width: number): string | undefined {
	let seenHigh = 0;
	let seenLow = 0;
	const see = (byte: number): void => {
		seenHigh |= width === 4 ? byte | (byte << 4) : byte;
		seenLow |= width === 4 ? ~byte | (~byte << 4) : ~byte;
	};
	const seeStatus = (): void => {
		const { busy, address } = controller.readStatus();
		see(busy ? address | 0x80 : address);
	};
	// The chip may take an address for another instruction, so several are tried.
	for (const address of [0x00, 0x08, 0x4c]) {
		controller.setDDRAMAddress(address);
		for (let byte = 0; byte < 256; byte += 3) {
			controller.write(byte);
			seeStatus();
		}
		controller.setDDRAMAddress(address);
		for (const byte of controller.read(40)) see(byte);
	}
	controller.home();
	seeStatus();
	const lines = [0, 1, 2, 3, 4, 5, 6, 7].slice(-width);
	const high = lines.filter((line) => !(seenLow & (1 << line)));
	const low = lines.filter((line) => !(seenHigh & (1 << line)));
	if (high.length + low.length > 2) return "No answer: check power, E and RW";
	// A line stuck high can keep the chip from ever raising another.
	if (high.length) return `D${high.join(", D")} stuck high`;
	return low.length ? `D${low.join(", D")} stuck low` : undefined;
}

/** The likely slips: the ribbon the wrong way round, or two lines swapped. */
function rewirings(data: readonly number[]): [finding: string, data: number[]][] {
	const first = 8 - data.length;
	const all: [string, number[]][] = [[`D${first}-D7 reversed`, [...data].reverse()]];
	for (let a = 0; a < data.length; a++)
		for (let b = a + 1; b < data.length; b++) {
			const swapped = [...data];
			[swapped[a], swapped[b]] = [data[b], data[a]];
			all.push([`D${first + a}, D${first + b} swapped`, swapped]);
		}
	return all;
}

function using<T>(options: LCDOptions, test: (controller: Controller) => T): T {
	const lcd = new LCD(options);
	try {
		return test(lcd.controller);
	} finally {
		lcd.close();
	}
}

/** Says what is wrong with the wiring, if anything, and gives options that work if it found some. */
export function checkLines(options: LCDOptions): [finding: string, working?: LCDOptions] {
	if (using(options, counts)) return ["Lines OK", options];
	const { gpio } = options;
	for (const [finding, data] of gpio ? rewirings(gpio.data) : []) {
		const rewired = { ...options, gpio: gpio && { ...gpio, data } };
		if (using(rewired, counts)) return [finding, rewired];
	}
	const stuck = using(options, (controller) => findStuckLines(controller, gpio?.data.length ?? 4));
	return [stuck ?? "Bad replies: check RS and E"];
}

/** Writes patterns to both memories and reads them back. It leaves the glass blank. */
export function checkMemory(controller: Controller): string {
	const memories = [
		{ name: "DDRAM", size: 80, mask: 0xff, start: () => controller.setDDRAMAddress(0) },
		{ name: "CGRAM", size: 64, mask: 0x1f, start: () => controller.setCGRAMAddress(0) },
	];
	let finding: string | undefined;
	for (const { name, size, mask, start } of memories)
		for (const flip of [0x55, 0xaa]) {
			// Each byte differs from its neighbours, which finds a faulty address too, and each bit is tried both ways.
			const bytes = Array.from({ length: size }, (_, index) => (index ^ flip) & mask);
			start();
			controller.write(bytes);
			start();
			const bad = controller.read(size).findIndex((byte, index) => (byte & mask) !== bytes[index]);
			if (bad >= 0) finding ??= `${name} bad at ${bad}`;
		}
	controller.clear();
	return finding ?? "RAM OK";
}
