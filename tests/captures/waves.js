// A bus master that is written from the datasheet alone, and analysers that record it. Times are in ns.

const CONTROL = ["RS", "RW", "E"];
export const FOUR_BIT = [...CONTROL, "D4", "D5", "D6", "D7"];
export const EIGHT_BIT = [...CONTROL, "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"];

const TIMING = { setUp: 130, width: 520, hold: 30, rest: 610, instruction: 50_017 };

export class Waves {
	/** Each is a time, and the levels from then on. */
	changes;
	time = 50e6;

	/** With `dataAfter`, the data lines are set that long into the pulse. */
	constructor({ pins = FOUR_BIT, ...timing } = {}) {
		this.pins = pins;
		this.timing = { ...TIMING, ...timing };
		this.changes = [[0, Object.fromEntries(pins.map((pin) => [pin, 0]))]];
	}

	set(levels, wait) {
		const next = { ...this.changes.at(-1)[1], ...levels };
		if (this.changes.at(-1)[0] === this.time) this.changes.pop();
		this.changes.push([this.time, next]);
		return this.wait(wait);
	}

	wait(time) {
		this.time += time;
		return this;
	}

	pulse(byte, { RS = 0, RW = 0, enable = "E", ...timing } = {}) {
		const { setUp, width, hold, rest, dataAfter } = { ...this.timing, ...timing };
		const data = Object.fromEntries(EIGHT_BIT.slice(3).map((pin, bit) => [pin, (byte >> bit) & 1]));
		if (dataAfter === undefined) this.set({ RS, RW, ...data }, setUp).set({ [enable]: 1 }, width);
		else {
			this.set({ RS, RW }, setUp).set({ [enable]: 1 }, dataAfter);
			this.set(data, width - dataAfter);
		}
		return this.set({ [enable]: 0 }, hold).wait(rest);
	}

	send(byte, options = {}) {
		this.pulse(byte, options);
		if (!this.pins.includes("D0")) this.pulse(byte << 4, options);
		return this.wait(options.instruction ?? this.timing.instruction);
	}

	start() {
		for (const wait of [5e6, 2e5, 1e5]) this.pulse(0x30).wait(wait);
		if (this.pins.includes("D0")) this.send(0x38);
		else this.pulse(0x20).wait(1e5).send(0x28);
		return this.send(0x0c).send(0x06).send(0x01).wait(2e6);
	}

	print(text, options) {
		for (const letter of text) this.send(letter.charCodeAt(0), { RS: 1, ...options });
		return this;
	}

	hello() {
		return this.start().print("Hello").send(0xc0).print("world");
	}

	/** What an analyser keeps if it is started at `time`. */
	from(time) {
		const found = this.changes.findLast(([at]) => at <= time)[1];
		const later = this.changes.filter(([at]) => at > time).map(([at, levels]) => [at - time, levels]);
		return this.#with([[0, found], ...later]);
	}

	/** What an analyser keeps if it looks only every `period`. */
	sampled(period) {
		const samples = new Map(this.changes.map(([at, levels]) => [Math.ceil(at / period) * period, levels]));
		return this.#with([...samples]);
	}

	vcd({ tick = 1, timescale = "1 ns", header = "", names = {} } = {}) {
		const code = (pin) => String.fromCharCode(33 + this.pins.indexOf(pin));
		const lines = this.changes.flatMap(([time, levels], index) => {
			const changed = this.pins.filter((pin) => levels[pin] !== this.changes[index - 1]?.[1][pin]);
			return changed.length ? [`#${Math.round(time / tick)}`, ...changed.map((pin) => levels[pin] + code(pin))] : [];
		});
		const variables = this.pins.map((pin) => `$var wire 1 ${code(pin)} ${names[pin] ?? pin} $end`);
		return [`${header}$timescale ${timescale} $end`, ...variables, "$enddefinitions $end", ...lines, ""].join("\n");
	}

	/** As sigrok writes it, with the rate in a comment. */
	sigrok(megahertz, names) {
		const header = `$version libsigrok 0.5.2 $end\n$comment Acquisition with 8/8 channels at ${megahertz} MHz $end\n`;
		return this.sampled(1000 / megahertz).vcd({ tick: 0.1, timescale: "100 ps", header, names });
	}

	#with(changes) {
		return Object.assign(new Waves({ pins: this.pins }), { changes });
	}
}
