import czech from "./czech.js";
import english from "./english.js";
import german from "./german.js";
import italian from "./italian.js";
import type { Language } from "./language.js";
import slovak from "./slovak.js";

/** Stored by index, so add to the end only. */
export const LANGUAGES: readonly Language[] = Object.freeze([english, slovak, czech, italian, german]);
