declare const trace: ((text: string) => void) | undefined;

function traceError(error: Error): void {
	if (typeof trace === "function") trace(`hd44780: ${error.message}\n`);
}

/**
 * Holds an error from the bus until the work that met it is over, so that the app's callback may use the display.
 * A display that keeps failing is reported once, and again only after it has worked in between.
 */
export class Errors {
	/** Whether `deliver` has anything to do. */
	unsettled = false;
	private readonly onError: (error: Error) => void;
	private pending?: Error;
	private failing = false;

	constructor(onError = traceError) {
		this.onError = onError;
	}

	report(error: Error): void {
		if (!this.failing) this.pending ??= error;
		this.unsettled = true;
	}

	take(): Error | undefined {
		const error = this.pending;
		this.pending = undefined;
		return error;
	}

	/** `working` is whether the display is now as it should be. */
	deliver(working: boolean): void {
		const error = this.take();
		this.unsettled = this.failing = !working;
		if (error) this.onError(error);
	}
}
