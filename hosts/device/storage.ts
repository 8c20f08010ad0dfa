/** What a board keeps while it is off: the station's settings in flash, and the time in a clock chip. */
import type { RealTimeClock, SettingsStorage } from "hd44780/station";
import Modules from "modules";
import Preference from "preference";

const DOMAIN = "hd44780";
/** The drivers default to 400 kHz, but a DS1307, or a PCF8574 on the same wires, is rated for 100. */
const HZ = 100_000;

type Driver = new (options: { clock: object }) => RealTimeClock;

export const storage = Object.freeze<SettingsStorage>({
	read(slot) {
		const record = Preference.get(DOMAIN, `record${slot}`);
		return record instanceof ArrayBuffer ? record : undefined;
	},
	write(slot, record) {
		Preference.set(DOMAIN, `record${slot}`, record);
	},
});

/** `specifier` names the module of an ECMA-419 real-time clock. */
export function openClockChip(specifier: string, bus: () => object): RealTimeClock {
	if (!Modules.has(specifier)) throw new RangeError(`"${specifier}" is not a module in this build`);

	// Opened on first use, so that a chip that does not answer at start-up is tried again.
	let opened: RealTimeClock | undefined;
	const use = <Result>(action: (chip: RealTimeClock) => Result): Result => {
		try {
			opened ??= new (Modules.importNow(specifier) as Driver)({ clock: { ...bus(), io: device.io.SMBus, hz: HZ } });
			return action(opened);
		} catch (error) {
			throw new Error(`the clock chip does not answer (${(error as Error).message})`);
		}
	};
	return {
		get time(): number | undefined {
			return use((chip) => chip.time);
		},
		set time(time: number | undefined) {
			use((chip) => {
				chip.time = time;
			});
		},
	};
}
