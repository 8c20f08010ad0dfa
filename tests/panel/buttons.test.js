import assert from "node:assert/strict";
import { Buttons } from "hd44780/panel";
import { createBoard } from "hd44780/testing";

const PINS = [10, 11, 12, 13];

function watch(board, options = {}) {
	const events = [];
	const buttons = new Buttons({
		io: board.device.io,
		pins: PINS,
		onPress: (name) => events.push(`press ${name}`),
		onLongPress: (name) => events.push(`long ${name}`),
		onRelease: (name, wasLong) => events.push(`${wasLong ? "long " : ""}release ${name}`),
		...options,
	});
	return { buttons, events };
}

for (const polling of [false, true])
	describe(`Buttons, ${polling ? "polled" : "on edges"}`, () => {
		it("report one press and one release through contact bounce", async () => {
			const board = createBoard({ bounce: "8ms" });
			const { events } = watch(board, { polling });
			const names = ["back", "up", "down", "ok", "ok"];
			for (const name of names) await board.press(name);
			assert.deepEqual(
				events,
				names.flatMap((name) => [`press ${name}`, `release ${name}`]),
			);
		});

		it("ignore a spike, and a short break in a held contact", async () => {
			const board = createBoard();
			const { events } = watch(board, { polling });
			await board.press("up", "7ms");
			board.hold("ok");
			await board.advance("100ms");
			board.release("ok");
			await board.advance("7ms");
			board.hold("ok");
			await board.advance("100ms");
			assert.deepEqual(events, ["press ok"]);
		});

		it("report a long press once, while the button is still down", async () => {
			const board = createBoard({ bounce: "5ms" });
			const { buttons, events } = watch(board, { polling });
			board.hold("ok");
			await board.advance("790ms");
			assert.deepEqual(events, ["press ok"]);
			await board.advance("3s");
			assert.deepEqual([buttons.isPressed("ok"), buttons.isPressed("up")], [true, false]);
			board.release("ok");
			await board.advance("100ms");
			assert.deepEqual(events, ["press ok", "long ok", "long release ok"]);
		});

		it("send nothing for a button that was down at start-up, until it is pressed again", async () => {
			const board = createBoard();
			board.hold("back");
			const { buttons, events } = watch(board, { polling });
			await board.advance("2s");
			assert.ok(buttons.isPressed("back"));
			board.release("back");
			await board.advance("100ms");
			await board.press("back");
			assert.deepEqual(events, ["press back", "release back"]);
		});

		it("leave no pin or timer behind when closed from a callback, or twice", async () => {
			const board = createBoard();
			const { buttons, events } = watch(board, { polling, onPress: () => buttons.close(), onRepeat: assert.fail });
			await board.press("up", "2s");
			buttons.close();
			assert.deepEqual([events, board.openPins, board.pendingTimers], [[], [], 0]);
		});
	});

describe("Buttons", () => {
	it("run no timer while nobody touches them", async () => {
		const board = createBoard({ bounce: "5ms" });
		watch(board, { onRepeat() {} });
		assert.equal(board.pendingTimers, 0);
		await board.press("down", "1s");
		assert.equal(board.pendingTimers, 0);
	});

	it("repeat after a delay, at an even pace, and stop with the finger", async () => {
		const board = createBoard();
		const repeats = [];
		watch(board, { onRepeat: (name, count) => repeats.push([name, count, Math.round(board.time / 1e7) * 10]) });
		await board.press("up", "770ms");
		assert.deepEqual(repeats, [
			["up", 1, 420],
			["up", 2, 540],
			["up", 3, 660],
		]);
	});

	it("follow two buttons at once, under names of the app's own", async () => {
		const board = createBoard();
		const { events } = watch(board, { pins: { shift: 10, fire: 13 }, longPress: 150 });
		board.hold("back");
		await board.advance("50ms");
		await board.press("ok", "50ms");
		assert.deepEqual(events, ["press shift", "press fire", "release fire", "long shift"]);
	});

	it("go on by polling once any have been closed, as a Pico then reports no more edges", async () => {
		const board = createBoard();
		const closed = watch(board, { pins: { back: 10 } });
		const held = watch(board, { pins: { up: 11 } });
		board.hold("up");
		await board.advance("50ms");
		closed.buttons.close();
		const reopened = watch(board, { pins: { back: 10 } });
		board.release("up");
		await board.press("back");
		assert.deepEqual([...held.events, ...reopened.events], ["press up", "release up", "press back", "release back"]);
		assert.equal(board.pendingTimers, 2);
	});

	it("name the pin and the button that cannot be opened, and leave none open", () => {
		const board = createBoard();
		const { Digital } = board.device.io;
		new Digital({ pin: 12, mode: Digital.Output });
		assert.throws(() => watch(board), /cannot open pin 12 for the down button: in use/);
		assert.deepEqual(board.openPins, [12]);
	});

	it("name a bad option and what is valid", () => {
		const board = createBoard();
		assert.throws(() => watch(board, { pins: [10, 11, 10] }), /pin 10 is given for both the back and the down/);
		assert.throws(() => watch(board, { pins: [10, "11"] }), /up button pin is "11"; it must be a whole number/);
		assert.throws(() => watch(board, { pins: [1, 2, 3, 4, 5] }), /up to four/);
		assert.throws(() => watch(board, { pins: undefined }), /pins is undefined/);
		assert.throws(() => watch(board, { debounce: -1 }), /debounce is -1; it must be a whole number from 1/);
		assert.throws(() => watch(board, { io: undefined }), /needs io.Digital/);
		assert.deepEqual(board.openPins, []);
		assert.throws(() => watch(board).buttons.isPressed("OK"), /"OK"; it must be one of back, up, down, ok/);
	});
});
