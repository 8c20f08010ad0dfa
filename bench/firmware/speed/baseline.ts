import platform from "hd44780/platform";

const ROW_ADDRESSES = [0x00, 0x40, 0x14, 0x54];

/** The usual way to drive a 20x4: one `Digital` a pin, 100 µs after each nibble, and every cell every time. */
export class Baseline {
	readonly #pins = [16, 17, 18, 19, 20, 21].map(
		(pin) => new device.io.Digital({ pin, mode: device.io.Digital.Output }),
	);
	readonly #delay = platform().clock.delay;

	show(rows: string[]): void {
		rows.forEach((text, row) => {
			this.#send(0x80 | ROW_ADDRESSES[row], 0);
			for (let column = 0; column < 20; column++) this.#send(text.charCodeAt(column), 1);
		});
	}

	close(): void {
		for (const pin of this.#pins) pin.close();
	}

	#send(byte: number, rs: 0 | 1): void {
		this.#pins[0].write(rs);
		this.#nibble(byte >> 4);
		this.#nibble(byte);
	}

	#nibble(bits: number): void {
		const pins = this.#pins;
		for (let line = 0; line < 4; line++) pins[2 + line].write(bits & (1 << line) ? 1 : 0);
		pins[1].write(1);
		this.#delay(1);
		pins[1].write(0);
		this.#delay(100);
	}
}
