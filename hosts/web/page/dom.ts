type Attributes = Record<string, string | number>;

export function find<Found extends Element = HTMLElement>(selector: string): Found {
	const found = document.querySelector<Found>(selector);
	if (!found) throw new Error(`the page has no ${selector}`);
	return found;
}

function fill<Filled extends Element>(element: Filled, attributes: Attributes, children: (Node | string)[]): Filled {
	for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
	// Strings become text nodes, so nothing that an app writes is ever taken for markup.
	element.append(...children);
	return element;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
	tag: Tag,
	attributes: Attributes = {},
	...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
	return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: (Node | string)[]): SVGElement {
	return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Draws the latest value into a fold only while it is open, so that what is folded away costs nothing. */
export function whileOpen<Value>(selector: string, draw: (value: Value) => void): (value: Value) => void {
	const fold = find<HTMLDetailsElement>(selector);
	let latest: Value | undefined;
	const update = (): void => {
		if (fold.open && latest !== undefined) draw(latest);
	};
	fold.addEventListener("toggle", update);
	return (value) => {
		latest = value;
		update();
	};
}
