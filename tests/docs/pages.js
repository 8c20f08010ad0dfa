import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const names = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));

/** The text of every page of the manual, by its path from the root. */
export const pages = new Map(
	["README.md", ...names.map((name) => `docs/${name}`)].map((path) => [path, readFileSync(join(root, path), "utf8")]),
);
