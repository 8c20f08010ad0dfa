import platform from "hd44780/platform";
import Timer from "timer";

/** An idle trip round the event loop takes less than this, in microseconds. */
const IDLE_TRIP = 150;

/**
 * Runs a timer that is always due, so that a gap between its calls is other code's turn.
 * Resolves to the longest gap, the sum of the gaps less an idle trip each, and the time watched, in microseconds.
 */
export function watchTurns(milliseconds: number): Promise<number[]> {
	const { now } = platform().clock;
	return new Promise((resolve) => {
		let began: number | undefined;
		let last = 0;
		let shortest = IDLE_TRIP;
		let longest = 0;
		let taken = 0;
		Timer.set(
			(timer) => {
				const time = now();
				const gap = began === undefined ? IDLE_TRIP : time - last;
				began ??= time;
				last = time;
				if (gap < shortest) shortest = gap;
				if (gap > longest) longest = gap;
				if (gap > IDLE_TRIP) taken += gap - shortest;
				if (time - began < milliseconds * 1000) return Timer.schedule(timer, 0, 1);
				Timer.clear(timer);
				resolve([longest, taken, time - began]);
			},
			0,
			1,
		);
	});
}
