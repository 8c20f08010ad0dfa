/** "hd44780/network" on a board with no radio. */
import type { Network, NetworkOptions } from "../../../modules/station/weather/network.js";

const AbsentNetwork: new (options?: NetworkOptions) => Network = class {
	readonly online = false;

	close(): void {}
};

export default AbsentNetwork;
