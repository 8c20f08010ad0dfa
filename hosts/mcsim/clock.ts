/** "hd44780/clock" in the simulator: waits spend the virtual board's time. */
import type { MicrosecondClock } from "../../modules/platform.js";
import type {} from "./simulator.js";

export default Object.freeze<MicrosecondClock>({
	now: () => simulator.board.microseconds.now(),
	wait: (since, microseconds) => simulator.board.microseconds.wait(since, microseconds),
	delay: (microseconds) => simulator.board.microseconds.delay(microseconds),
});
