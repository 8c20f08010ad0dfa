export interface AccessPoint {
	readonly SSID: string;
	readonly password?: string;
}

export interface TimeServer {
	readonly host: string;
	readonly port: number;
}

export interface NetworkSettings {
	readonly accessPoint?: AccessPoint;
	readonly timeServers: readonly TimeServer[];
	/** The first setting that was refused. What does not depend on it still works. */
	readonly problem?: string;
}

const NTP_PORT = 123;
const LONGEST_SSID = 32;
const SHORTEST_PASSWORD = 8;
const LONGEST_PASSWORD = 64;

/** `ssid` and `password` are the SDK's own names for the same two settings. */
export function readNetworkSettings(config: Readonly<Record<string, unknown>>): NetworkSettings {
	let problem: string | undefined;
	const attempt = <T>(read: () => T): T | undefined => {
		try {
			return read();
		} catch (error) {
			problem ??= (error as Error).message;
			return undefined;
		}
	};
	const accessPoint = attempt(() =>
		readAccessPoint(String(config.wifi || config.ssid || ""), String(config.wifiPassword || config.password || "")),
	);
	const timeServers = attempt(() => readTimeServers(String(config.ntp || "pool.ntp.org"))) ?? [];
	return { accessPoint, timeServers, problem };
}

export function isNone(setting: unknown): boolean {
	return String(setting).trim().toLowerCase() === "none";
}

/** Neither is trimmed, as both may end in a space, and the password is never quoted. */
function readAccessPoint(SSID: string, password: string): AccessPoint | undefined {
	if (!SSID || isNone(SSID)) return undefined;
	const bytes = utf8Length(SSID);
	if (bytes > LONGEST_SSID) throw new RangeError(`wifi: the name has ${bytes} bytes; the most is ${LONGEST_SSID}`);
	if (!password) return { SSID };
	const length = utf8Length(password);
	if (length < SHORTEST_PASSWORD || length > LONGEST_PASSWORD)
		throw new RangeError(`wifiPassword: it has ${length} bytes; use ${SHORTEST_PASSWORD} to ${LONGEST_PASSWORD}`);
	return { SSID, password };
}

function readTimeServers(text: string): TimeServer[] {
	if (isNone(text)) return [];
	return text
		.split(/[,;]/)
		.map((entry) => entry.trim())
		.filter((entry) => entry)
		.map((entry) => {
			const [, host, digits] = /^([\w-]+(?:\.[\w-]+)*)(?::(\d+))?$/.exec(entry) ?? [];
			const port = Number(digits ?? NTP_PORT);
			if (host && port >= 1 && port <= 65535) return { host: host.toLowerCase(), port };
			throw new RangeError(
				`ntp: ${JSON.stringify(entry.slice(0, 60))} is not a server; use host[:port], with commas between several, or none`,
			);
		});
}

function utf8Length(text: string): number {
	let length = 0;
	for (const character of text) {
		const code = character.codePointAt(0) as number;
		length += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
	}
	return length;
}
