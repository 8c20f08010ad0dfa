// The manual's samples for these pages are tests themselves, and join the suite as they are.
import { readFileSync } from "node:fs";

for (const page of ["testing.md", "emulator.md"]) {
	const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8");
	const samples = [...text.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) =>
		code.replace(/(?<=from ")hd44780[^"]*/g, (specifier) => import.meta.resolve(specifier)),
	);
	const tests = [];
	globalThis.addSample = (...test) => tests.push(test);
	for (const code of samples)
		await import(`data:text/javascript,${encodeURIComponent(`const it = addSample; ${code}`)}`);
	delete globalThis.addSample;

	describe(`the sample in docs/${page} that`, () => {
		for (const test of tests) it(...test);
	});
}
