// Uses each peripheral of the RP2040 host with the SDK alone, and reports to a device at 0x50.
import Preference from "preference";
import Timer from "timer";

const { Digital, I2C, PWM } = device.io;
const connect = (address) => new I2C({ ...device.I2C.default, address, hz: 100_000 });
const report = connect(0x50);
const piezo = new PWM({ pin: 14, hz: 2000 });
const marker = new Digital({ pin: 0, mode: Digital.Output });

function answers(address) {
	try {
		connect(address).write(Uint8Array.of(0));
		return 1;
	} catch {
		return 0;
	}
}

report.write(Uint8Array.of(answers(0x27), answers(0x26), ...new Uint8Array(report.read(2))));

let level = 0;
Timer.repeat(() => {
	level ^= 1;
	marker.write(level);
}, 50);

new Digital({
	pin: 13,
	mode: Digital.InputPullUp,
	edge: Digital.Rising | Digital.Falling,
	onReadable() {
		const pressed = this.read() === 0;
		piezo.write(pressed ? 512 : 0);
		if (!pressed) return;
		const presses = (Preference.get("test", "presses") ?? 0) + 1;
		if (presses === 3) throw new Error("three");
		Preference.set("test", "presses", presses);
		report.write(Uint8Array.of(presses));
	},
});
