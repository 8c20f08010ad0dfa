export { type ButtonName, Buttons, type ButtonsOptions } from "./panel/buttons.js";
export { Backlight, type BacklightOptions, Contrast, type ContrastOptions } from "./panel/levels.js";
export { Piezo, type PiezoOptions, type PlayOptions } from "./panel/piezo.js";
export type { Note, Tune } from "./panel/tune.js";
