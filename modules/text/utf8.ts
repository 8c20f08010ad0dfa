const xs = ArrayBuffer as { fromString?(text: string): ArrayBuffer };

/**
 * The UTF-8 of a short text, in which a surrogate may take three bytes of its own. XS gives it in one native call, and
 * then reads a byte four times as quickly as it reads a character of a string.
 */
export const utf8 = xs.fromString
	? (text: string): Uint8Array => new Uint8Array((xs as Required<typeof xs>).fromString(text))
	: (text: string): Uint8Array => {
			const bytes: number[] = [];
			for (let i = 0; i < text.length; i++) {
				const unit = text.charCodeAt(i);
				if (unit < 0x80) bytes.push(unit);
				else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
				else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
			}
			return new Uint8Array(bytes);
		};
