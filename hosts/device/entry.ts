// The module "hd44780" on a board. It cannot be lcd.ts itself, whose relative imports need its folder in its name.
export * from "hd44780/display/lcd";
export { default } from "hd44780/display/lcd";
