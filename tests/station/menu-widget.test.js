import assert from "node:assert/strict";
import fc from "fast-check";
import { Menu } from "hd44780/widgets";

function kitchenTimer() {
	const state = { sound: 0, time: [5, 0], starts: 0, closes: 0 };
	const menu = new Menu({
		items: [
			{
				label: "Time",
				fields: [
					{ min: 0, max: 9 },
					{ min: 0, max: ([minutes]) => (minutes === 9 ? 30 : 45), step: 15, format: (s) => `${s}`.padStart(2, "0") },
				],
				read: () => state.time,
				join: (texts) => texts.join(":"),
				onSelect: (values) => (state.time = values),
			},
			{
				label: "Sound",
				fields: [{ choices: ["Beep", "Tune"] }],
				read: () => [state.sound],
				onSelect: ([sound]) => (state.sound = sound),
			},
			{ label: "Start", onSelect: () => state.starts++ },
			{ label: "Starts", summary: () => `${state.starts}`, onSelect() {} },
		],
		onClose: () => state.closes++,
	});
	const press = (keys) => {
		for (const key of keys.split(" ")) menu.press(key);
	};
	return { menu, state, press, show: (columns, rows) => menu.render({ columns, rows }) };
}

describe("Menu", () => {
	it("shows one item with its value on two rows, and wraps round the list", () => {
		const { press, show } = kitchenTimer();
		assert.deepEqual(show(12, 2), [">Time", "        5:00"]);
		press("up");
		assert.deepEqual(show(12, 2), [">Starts", "           0"]);
	});

	it("shows a list on more rows, and scrolls only to keep the marker in view", () => {
		const { press, show } = kitchenTimer();
		assert.deepEqual(show(12, 3), [">Time   5:00", " Sound  Beep", " Start      "]);
		press("down down down");
		assert.deepEqual(show(12, 3), [" Sound  Beep", " Start      ", ">Starts    0"]);
		press("up");
		assert.deepEqual(show(12, 3), [" Sound  Beep", ">Start      ", " Starts    0"]);
	});

	it("edits field by field, and hands over the values only after the last", () => {
		const { menu, state, press, show } = kitchenTimer();
		press("ok up ok down");
		assert.deepEqual(show(8, 2), ["Time", "  6:[45]"]);
		assert.deepEqual([state.time, menu.editing], [[5, 0], true]);
		press("ok");
		assert.deepEqual([state.time, menu.editing], [[6, 45], false]);
	});

	it("goes back one field, then drops the edit, then closes", () => {
		const { state, press, show } = kitchenTimer();
		press("ok up ok back");
		assert.deepEqual(show(8, 1), ["  [6]:00"]);
		press("back");
		assert.deepEqual([state.time, state.closes], [[5, 0], 0]);
		press("back");
		assert.equal(state.closes, 1);
	});

	it("pulls a value back within a limit that depends on another", () => {
		const { state, press } = kitchenTimer();
		state.time = [0, 45];
		press("ok down ok ok");
		assert.deepEqual(state.time, [9, 30]);
	});

	it("moves a value that lies between steps to the next step", () => {
		const { state, press } = kitchenTimer();
		state.time = [1, 20];
		press("ok ok down ok");
		assert.deepEqual(state.time, [1, 15]);
	});

	it("runs an item with no fields at once", () => {
		const { state, press } = kitchenTimer();
		press("down down ok");
		assert.equal(state.starts, 1);
	});

	it("asks for its items again after a change", () => {
		let label = "Before";
		const menu = new Menu({ items: () => [{ label, onSelect: () => (label = "After") }] });
		menu.press("ok");
		assert.equal(menu.render({ columns: 8, rows: 1 })[0].trim(), "After");
	});

	it("keeps the field being edited on the glass, whatever the keys and the size", () => {
		const keys = fc.array(fc.constantFrom("back", "up", "down", "ok"), { maxLength: 40 });
		const property = fc.property(
			keys,
			fc.integer({ min: 6, max: 20 }),
			fc.integer({ min: 1, max: 4 }),
			(each, w, h) => {
				const { menu, show } = kitchenTimer();
				for (const key of each) {
					menu.press(key);
					const rows = show(w, h);
					assert.ok(rows.length <= h);
					assert.equal(/\[.+\]/.test(rows.at(-1).slice(0, w)), menu.editing);
				}
			},
		);
		fc.assert(property, { seed: 1, numRuns: 200 });
	});

	it("refuses an empty list, an unknown key and a fractional step", () => {
		assert.throws(() => new Menu({ items: [] }), /at least one item/);
		assert.throws(() => kitchenTimer().press("left"), /left is not one of back, up, down, ok/);
		const menu = new Menu({ items: [{ label: "A", fields: [{ min: 0, max: 1, step: 0.1 }], onSelect() {} }] });
		assert.throws(() => menu.press("ok"), /step 0.1 is not a whole number/);
	});
});
