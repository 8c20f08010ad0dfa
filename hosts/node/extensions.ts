import type { Extension } from "./extension.js";
import { storageExtension } from "./storage.js";

export const builtInExtensions: readonly Extension[] = [storageExtension];
