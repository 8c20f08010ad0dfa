// Bundled with the library's source, and run both in XS and in Node. It uses nothing but the language.
import LCD from "hd44780";
import { VirtualBoard } from "hd44780/emulator";
import { Buttons, Piezo } from "hd44780/panel";
import { bar, bigDigits } from "hd44780/widgets";
import { useBoard } from "./platform.js";

const SECOND = 1e9;

function start({ columns = 20, rows = 4, ...options } = {}, lcdOptions = {}) {
	const board = new VirtualBoard({ columns, rows, ...options });
	useBoard(board);
	const { io, I2C } = board.device;
	const gpio = { io, rs: 16, enable: 17, data: [18, 19, 20, 21], ...lcdOptions.gpio };
	const bus = options.bus ? { i2c: { ...I2C.default } } : { gpio };
	const lcd = new LCD({ columns, rows, rom: options.rom, ...lcdOptions, ...bus });
	const result = (more) => ({
		rows: board.lcd.text().map((row) => row.replace(/ +$/, "")),
		rules: [...new Set(board.lcd.violations.map(({ rule }) => rule))],
		codes: board.lcd.codes(),
		cgram: [...board.lcd.chips[0].cgram],
		instructions: board.lcd.instructionCount,
		time: board.clock.now,
		...more,
	});
	return { board, lcd, result };
}

export const scenarios = {
	text({ options, lcdOptions, rows }) {
		const { lcd, result } = start(options, lcdOptions);
		lcd.show(rows);
		return result();
	},

	widgets() {
		const { lcd, result } = start();
		lcd.show([...bigDigits("12:34", 2), bar(0.53, 20)]);
		return result();
	},

	healing({ options }) {
		const { board, lcd, result } = start(options, { heal: true, onError() {} });
		lcd.show(["still", "here"]);
		board.circuit.inject({ kind: "stray-pulse", at: SECOND });
		board.circuit.inject({ kind: "brown-out", at: 2 * SECOND });
		board.run(8 * SECOND);
		return result();
	},

	frontPanel() {
		const { board, lcd, result } = start({ bounce: 3e6 });
		const { io } = board.device;
		const piezo = new Piezo({ io, pin: 14 });
		const onPress = (name) => {
			lcd.print(name);
			piezo.tone(2000, 50);
		};
		new Buttons({ io, pins: [10, 11, 12, 13], onPress });
		board.clock.at(SECOND, () => board.circuit.hold("down"));
		board.run(2 * SECOND);
		return result({ tones: board.circuit.tones.map(({ hz }) => hz) });
	},
};
