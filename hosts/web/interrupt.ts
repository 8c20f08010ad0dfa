// A thread in an endless loop reads no messages. Only the inspector can break in, and so learn where the loop is.
// It is used within the process: no port is opened.
import { Session } from "node:inspector";
import type { Worker } from "node:worker_threads";

const HANDLER = "hd44780.interrupt";

/** For the worker. The handler is called on top of whatever is running, which therefore shows in its stack. */
export function onInterrupt(handler: () => void): void {
	Object.assign(globalThis, { [Symbol.for(HANDLER)]: handler });
}

/** For the server. Returns a function that calls the worker's handler. */
export function interrupter(worker: Worker): () => void {
	const params = { expression: `globalThis[Symbol.for("${HANDLER}")]()` };
	const message = JSON.stringify({ id: 1, method: "Runtime.evaluate", params });
	let session: Session | undefined;
	worker.once("exit", () => session?.disconnect());

	return (): void => {
		session?.disconnect();
		session = new Session();
		session.connect();
		session.on("NodeWorker.attachedToWorker", ({ params: { sessionId, workerInfo } }) => {
			if (workerInfo.workerId !== String(worker.threadId)) return;
			session?.post("NodeWorker.sendMessageToWorker", { sessionId, message });
		});
		session.post("NodeWorker.enable", { waitForDebuggerOnStart: false });
	};
}
