import type { Link } from "../bus/link.js";
import type { Chip } from "../controller/chip.js";
import { MEMORY_SIZE } from "../controller/memory.js";
import { EVERYTHING, Restorer } from "../controller/restorer.js";
import type { Platform, TimerId } from "../platform.js";
import type { Errors } from "./errors.js";
import type { Painter } from "./painter.js";
import type { Terminal } from "./terminal.js";

/** Microseconds of a turn that may be planned for. The rest of 5 ms is for what the plan does not see. */
export const SLICE = 4200;
/** A wait longer than this is left to a timer. */
const LONGEST_WAIT = 3000;
/** A step of giving out slots is not begun later in a slice than this. */
const LATEST_PLANNING = 1200;
/** No step that cannot be divided sends more bytes. */
const LARGEST_STEP = 4;

/** Milliseconds between tries at a display that does not answer. */
const RETRY_INTERVAL = 500;

/** Runs the work that is pending, all at once or a slice to a turn, and sees a lost display through to its return. */
export class Updater {
	/** How long a byte takes on this bus, in microseconds, as measured at start-up. */
	readonly byteTime: number;
	/** Whether some chip is part way through being restored, so that nothing else may be sent. */
	restoring = false;
	private readonly link: Link;
	private readonly chips: readonly Chip[];
	private readonly painter: Painter;
	private readonly terminal: Terminal;
	private readonly platform: Platform;
	private readonly errors: Errors;
	private restorers?: Restorer[];
	private timer?: TimerId;

	/** Starts the chips up. */
	constructor(chips: readonly Chip[], painter: Painter, terminal: Terminal, platform: Platform, errors: Errors) {
		this.link = chips[0].link;
		this.chips = chips;
		this.painter = painter;
		this.terminal = terminal;
		this.platform = platform;
		this.errors = errors;
		this.byteTime = Math.min(...chips.map((chip) => new Restorer(chip).start(platform.clock.now)));
		this.link.flush();
	}

	/** Has these parts of every chip restored, before anything else is sent. */
	doubt(parts: number): void {
		this.restorers ??= this.chips.map((chip) => new Restorer(chip));
		for (const restorer of this.restorers) restorer.doubt(parts);
		this.restoring = true;
	}

	/** Does all that is pending, and leaves the chips as the app expects to find them. */
	finish(): void {
		if (this.restoring) this.finishRestoring();
		this.painter.finish();
		if (this.terminal.moved) this.terminal.placeCursor();
		const chips = this.chips;
		chips[0].rest();
		chips[1]?.rest();
		this.link.flush();
		if (this.errors.unsettled) this.settle();
	}

	finishRestoring(): void {
		while (this.restore(MEMORY_SIZE));
	}

	/** Has what is pending done in later turns. */
	later(milliseconds = 1): void {
		this.timer ??= this.platform.timer.set(() => {
			this.timer = undefined;
			if (this.link.lost) this.reconnect();
			else this.slice();
		}, milliseconds);
	}

	/** Sees to a link that has failed, and tells the app of errors. */
	settle(): void {
		const { lost } = this.link;
		if (lost) this.later(RETRY_INTERVAL);
		this.errors.deliver(!lost && !this.restoring);
	}

	close(): void {
		this.platform.timer.clear(this.timer);
		this.timer = undefined;
	}

	private restore(limit: number): boolean {
		this.restoring = !this.link.lost && !!this.restorers?.some((restorer) => restorer.step(limit));
		return this.restoring;
	}

	private slice(): void {
		const link = this.link;
		const { now } = this.platform.clock;
		const began = now();
		for (let first = true; ; first = false) {
			const wait = link.remaining();
			const elapsed = (now() - began) | 0;
			const room =
				elapsed > LATEST_PLANNING && this.painter.isPlanning ? 0 : Math.floor((SLICE - elapsed - wait) / this.byteTime);
			// On a bus too slow for even one step in a slice, a turn takes one step.
			if (wait > LONGEST_WAIT || (room < LARGEST_STEP && (!first || wait > this.byteTime))) {
				this.later(Math.max(1, Math.floor(wait / 1000)));
				this.settle();
				return;
			}
			const limit = Math.max(1, room - 1);
			if (!(this.restoring && this.restore(limit)) && !this.painter.step(limit)) break;
			link.flush();
		}
		this.finish();
	}

	private reconnect(): void {
		this.link.reset();
		if (!this.link.lost) {
			this.doubt(EVERYTHING);
			this.later();
		}
		this.settle();
	}
}
