// Bundles the workbench's page into dist/. Its types are checked apart, with hosts/web/page/tsconfig.json.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

await build({
	absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
	entryPoints: ["main.ts", "style.css", "index.html", "icon.svg"].map((file) => `hosts/web/page/${file}`),
	outdir: "dist/hosts/web/page",
	loader: { ".html": "copy", ".svg": "copy" },
	bundle: true,
	format: "esm",
	target: "es2022",
	logLevel: "warning",
});
