// The steps of an ESP32 build that need no ESP-IDF. Each throws what the tool said, if it fails.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { root } from "./build.js";

/** All that the SDK's headers, and clock.c through them, take from ESP-IDF. The function is as v6.0 declares it. */
const IDF_STAND_INS = {
	"esp_partition.h": "typedef struct esp_partition_t esp_partition_t;",
	"esp_timer.h": "#include <stdint.h>\nint64_t esp_timer_get_time(void);",
	"freertos/FreeRTOS.h": "typedef struct { int owner, count; } portMUX_TYPE;",
	"freertos/task.h": "",
	"lwip/inet.h": "",
	"lwip/netdb.h": "",
};

function run(command, ...parameters) {
	const env = { ...process.env, PATH: `${process.env.PATH}:${join(root, "node_modules/.bin")}` };
	const { status, stdout, stderr, error } = spawnSync(command, parameters, { env, encoding: "utf8" });
	if (status !== 0) throw new Error(`${command} failed: ${error ?? stdout + stderr}`);
	return stdout + stderr;
}

/** Has mcconfig write its makefile, and returns the folder that holds it. */
export function readManifests(manifest, output, platform = "esp32") {
	mkdirSync(output, { recursive: true });
	const log = run("mcconfig", manifest, "-p", platform, "-o", output);
	if (/warning|error/i.test(log)) throw new Error(`mcconfig complained: ${log}`);
	return join(output, "tmp", platform, "release", basename(dirname(manifest)));
}

/** The makefile runs tsc once for each module. One run over them all gives the same files in a fraction of the time. */
export function compileTypeScript(build) {
	const modules = join(build, "modules");
	const projects = readdirSync(modules, { recursive: true })
		.filter((name) => name.endsWith("-tsconfig.json"))
		.map((name) => JSON.parse(readFileSync(join(modules, name), "utf8")));
	const outDir = join(build, "tsc-all");
	const all = {
		...projects[0],
		compilerOptions: { rootDir: "/", outDir },
		files: projects.flatMap(({ files }) => files),
	};
	writeFileSync(join(build, "all.json"), JSON.stringify(all));
	run("tsc", "-p", join(build, "all.json"));
	for (const { files, compilerOptions } of projects) {
		const emitted = files[0].replace(/\.ts$/, ".js");
		cpSync(join(outDir, emitted), join(compilerOptions.outDir, emitted));
	}
}

/** Runs the makefile's own rules for bytecode and for preloading, and returns the C that holds the result. */
export function compileAndLink(build) {
	// The makefile refuses to load without these, though the rules that are run here use none of them.
	const withoutIDF = [`IDF_PATH=${build}`, "IDF_VERSION=none", "SDKCONFIG_H="];
	const log = run("make", "-f", join(build, "makefile"), ...withoutIDF, join(build, "mc.xs.c"));
	if (/overriding recipe/.test(log)) throw new Error(`two sources make one module: ${log}`);
	return { source: readFileSync(join(build, "mc.xs.c"), "utf8"), log };
}

/** Compiles C with this computer's compiler against the SDK's ESP32 headers, and returns its symbols as `nm` lists them. */
export function compileC(file, build) {
	const standIns = join(build, "idf");
	for (const [name, text] of Object.entries(IDF_STAND_INS)) {
		mkdirSync(dirname(join(standIns, name)), { recursive: true });
		writeFileSync(join(standIns, name), `#pragma once\n${text}\n`);
	}
	const sdk = ["xs/includes", "xs/sources", "xs/platforms/esp", "xs/platforms/mc"];
	const includes = [standIns, build, ...sdk.map((folder) => join(process.env.MODDABLE, folder))];
	const object = join(build, "checked.o");
	run(
		"cc",
		...["-c", "-std=gnu17", "-Wall", "-Werror", "-D__ets__", "-DESP32=1", "-DESP_PLATFORM"],
		// The SDK's modMicroseconds() calls this header's function without including it.
		...["-include", "esp_timer.h"],
		...includes.map((folder) => `-I${folder}`),
		...[file, "-o", object],
	);
	return run("nm", object);
}
