import { align, cellCount, spread } from "./layout.js";

export type MenuKey = "back" | "up" | "down" | "ok";

/** One number to edit: an index into `choices`, or a value from `min` to `max`. Both wrap round. */
export type MenuField =
	| { readonly choices: readonly string[] }
	| {
			readonly min: number;
			/** A function, where the limit depends on the item's other values, as a day does on the month. */
			readonly max: number | ((values: readonly number[]) => number);
			readonly step?: number;
			format?(value: number): string;
	  };

export interface MenuItem {
	readonly label: string;
	/** What to edit, in order. An item with no fields is an action. */
	readonly fields?: readonly MenuField[];
	/** The present value of each field. */
	read?(): readonly number[];
	/** Called by OK on the last field, or on an action. */
	onSelect(values: readonly number[]): void;
	/** Puts the fields' texts together. The one being edited is in brackets. By default they are spaced. */
	join?(texts: readonly string[], values: readonly number[]): string;
	/** What to show beside the label, in place of the joined fields. */
	summary?(): string;
}

export interface MenuOptions {
	/** A function is called again after each `onSelect`, so labels and items can follow a change. */
	readonly items: readonly MenuItem[] | (() => readonly MenuItem[]);
	/** Called by Back in the list. */
	onClose?(): void;
}

/**
 * A list of settings and actions for four buttons. It holds no timer and draws nothing itself:
 * pass it each key, then `lcd.show(menu.render(lcd))`.
 */
export class Menu {
	readonly #options: MenuOptions;
	#items: readonly MenuItem[] = [];
	#selected = 0;
	#top = 0;
	/** The values being edited. They reach the item only when the last one is confirmed. */
	#draft: number[] | undefined;
	#field = 0;

	constructor(options: MenuOptions) {
		this.#options = options;
		this.#load();
	}

	get editing(): boolean {
		return this.#draft !== undefined;
	}

	press(key: MenuKey): void {
		if (key !== "back" && key !== "up" && key !== "down" && key !== "ok")
			throw new RangeError(`menu key ${key} is not one of back, up, down, ok`);
		if (this.#draft) this.#edit(key, this.#draft);
		else this.#browse(key);
	}

	/** The rows to show on a panel of this size. */
	render({ columns, rows }: { readonly columns: number; readonly rows: number }): string[] {
		const item = this.#items[this.#selected];
		if (this.#draft) {
			const value = editorRow(item, this.#draft, this.#field, columns);
			return rows === 1 ? [value] : [item.label, value];
		}
		if (rows === 1) return [listRow("", item, columns)];
		if (rows === 2) return [`>${item.label}`, align(summaryOf(item), columns, "right")];

		this.#top = Math.max(Math.min(this.#top, this.#selected), this.#selected - rows + 1);
		const visible = this.#items.slice(this.#top, this.#top + rows);
		return visible.map((each) => listRow(each === item ? ">" : " ", each, columns));
	}

	#load(): void {
		const { items } = this.#options;
		const loaded = typeof items === "function" ? items() : items;
		if (!loaded?.length) throw new RangeError("a menu needs at least one item");
		this.#items = loaded;
		this.#selected = Math.min(this.#selected, loaded.length - 1);
	}

	#browse(key: MenuKey): void {
		const count = this.#items.length;
		const item = this.#items[this.#selected];
		if (key === "back") this.#options.onClose?.();
		else if (key !== "ok") this.#selected = (this.#selected + (key === "down" ? 1 : count - 1)) % count;
		else if (!item.fields?.length) this.#select([]);
		else {
			this.#draft = valuesOf(item);
			this.#field = 0;
		}
	}

	#edit(key: MenuKey, draft: number[]): void {
		const fields = this.#items[this.#selected].fields ?? [];
		if (key === "back") {
			if (this.#field-- === 0) this.#draft = undefined;
		} else if (key === "ok") {
			if (++this.#field === fields.length) this.#select(draft);
		} else {
			const { min, max, step } = rangeOf(fields[this.#field], draft);
			const value = draft[this.#field];
			// A value that lies between two steps moves to the nearer one in that direction.
			const steps = (value - min) / step;
			if (key === "up") draft[this.#field] = value >= max ? min : min + (Math.floor(steps) + 1) * step;
			else draft[this.#field] = value <= min ? max : min + (Math.ceil(steps) - 1) * step;
			clamp(fields, draft);
		}
	}

	#select(values: readonly number[]): void {
		this.#draft = undefined;
		this.#items[this.#selected].onSelect(values);
		this.#load();
	}
}

function rangeOf(field: MenuField, values: readonly number[]): { min: number; max: number; step: number } {
	if ("choices" in field) return { min: 0, max: field.choices.length - 1, step: 1 };
	const { min, max, step = 1 } = field;
	if (!Number.isInteger(step) || step < 1)
		throw new RangeError(`menu step ${step} is not a whole number from 1; count tenths, say, and format them`);
	return { min, max: typeof max === "function" ? max(values) : max, step };
}

function clamp(fields: readonly MenuField[], values: number[]): void {
	fields.forEach((field, index) => {
		const { min, max } = rangeOf(field, values);
		values[index] = Math.max(min, Math.min(max, values[index] ?? min));
	});
}

function valuesOf(item: MenuItem): number[] {
	const values = item.read?.().slice() ?? [];
	clamp(item.fields ?? [], values);
	return values;
}

function textsOf(item: MenuItem, values: readonly number[]): string[] {
	return (item.fields ?? []).map((field, index) =>
		"choices" in field ? field.choices[values[index]] : (field.format?.(values[index]) ?? String(values[index])),
	);
}

function join(item: MenuItem, texts: readonly string[], values: readonly number[]): string {
	return item.join?.(texts, values) ?? texts.join(" ");
}

function summaryOf(item: MenuItem): string {
	if (item.summary) return item.summary();
	const values = valuesOf(item);
	return join(item, textsOf(item, values), values);
}

/** The value is left out where it does not fit whole. */
function listRow(marker: string, item: MenuItem, columns: number): string {
	const label = marker + item.label;
	const summary = summaryOf(item);
	return cellCount(label) + cellCount(summary) < columns ? spread(label, summary, columns) : label;
}

/** The values with the one being edited in brackets, moved left as far as it takes to see that one. */
function editorRow(item: MenuItem, values: readonly number[], field: number, columns: number): string {
	const texts = textsOf(item, values);
	const active = `[${texts[field]}]`;
	texts[field] = active;
	const row = join(item, texts, values);
	if (cellCount(row) <= columns) return align(row, columns, "right");
	const start = row.indexOf(active);
	const centred = start - ((columns - active.length) >> 1);
	return row.slice(Math.max(0, Math.min(start, centred, row.length - columns)));
}
