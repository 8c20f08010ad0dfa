// The RAM that the library and one 20x4 keep, before and after many frames.
import LCD from "hd44780";
import { displayOptions } from "hd44780/wiring";
import { heapBytes, report } from "report";

const lcd = new LCD({ ...displayOptions(), columns: 20, rows: 4 });

function showFrames(first: number, count: number): void {
	for (let frame = first; frame < first + count; frame++)
		lcd.show(["Žilina 21.5°C", "Zamračené, dážď", "Wind 12 km/h", `Frame ${frame}`]);
}

showFrames(10_000, 10);
report("heap", heapBytes());
report("heap", heapBytes()); // reporting keeps a little of its own the first time
showFrames(20_000, 10_000);
report("heap later", heapBytes());
report("done");
