import { readFileSync, statSync } from "node:fs";
import { InputError } from "./input-error.js";

const MEBIBYTE = 2 ** 20;

/** Reads a file that the user named. `what` says what it should be, and `limit` is its largest size in MiB. */
export function readInput(file: string, what: string, limit: number): Buffer {
	try {
		const stats = statSync(file);
		if (!stats.isFile()) throw new Error("it is not a file");
		if (stats.size > limit * MEBIBYTE) throw new Error(`it is larger than ${limit} MiB`);
		return readFileSync(file);
	} catch (error) {
		const { code, message } = error as NodeJS.ErrnoException;
		throw new InputError(`Cannot read ${what} ${file}: ${code === "ENOENT" ? "there is no such file" : message}`);
	}
}

/** Source text. The SDK reads only UTF-8, so anything else is refused here too, before its letters are lost. */
export function readSource(file: string): string {
	const bytes = readInput(file, "the source file", 16);
	const utf16 = bytes.includes(0) && (bytes[0] >= 0xfe || bytes[0] === 0 || bytes[1] === 0);
	if (utf16) throw new InputError(`${file} is in UTF-16; save it as UTF-8`);
	try {
		return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
	} catch {
		const text = bytes.toString();
		const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
		throw new InputError(`${file}:${line}: this is not UTF-8; save the file as UTF-8`);
	}
}
