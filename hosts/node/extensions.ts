import type { Extension } from "./extension.js";

export const builtInExtensions: readonly Extension[] = [];
