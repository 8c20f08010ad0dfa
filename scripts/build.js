// Compiles the modules and the desktop hosts into dist/. Types are checked apart, by `npm run typecheck`.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

execFileSync(process.execPath, [tsc, "-p", "hosts/node", "--noCheck"], { cwd: root, stdio: "inherit" });
