import { type PitchChange, SILENCE } from "../protocol.js";
import { on, onConnection } from "./connection.js";
import { find } from "./dom.js";

const VOLUME = 0.05;

interface Voice {
	readonly context: AudioContext;
	readonly pitch: AudioParam;
	readonly volume: AudioParam;
}

const button = find("#sound");
/** There is none while the sound is muted. */
let voice: Voice | undefined;
let pitch = 0;

function createVoice(): Voice {
	const context = new AudioContext();
	const oscillator = new OscillatorNode(context, { type: "square" });
	const gain = new GainNode(context, { gain: 0 });
	oscillator.connect(gain).connect(context.destination);
	oscillator.start();
	return { context, pitch: oscillator.frequency, volume: gain.gain };
}

function play(changes: readonly PitchChange[]): void {
	for (const { after, hz } of changes) {
		pitch = hz;
		if (!voice) continue;
		const when = voice.context.currentTime + after;
		if (hz > 0) voice.pitch.setValueAtTime(hz, when);
		voice.volume.setValueAtTime(hz > 0 ? VOLUME : 0, when);
	}
	// The button lights up with the piezo, so that a tone can be seen while it is muted.
	button.classList.toggle("sounding", pitch > 0);
	button.title = pitch > 0 ? `The piezo is at ${Math.round(pitch)} Hz` : "The piezo is silent";
}

export function setUpPiezo(): void {
	button.addEventListener("click", () => {
		void voice?.context.close();
		voice = voice ? undefined : createVoice();
		button.setAttribute("aria-pressed", String(!!voice));
		play([{ after: 0, hz: pitch }]);
	});
	on("sound", ({ changes }) => play(changes));
	onConnection(() => play(SILENCE));
}
