import platform from "hd44780/platform";
// biome-ignore lint/style/useNodejsImportProtocol: this is the SDK's module
import Net from "net";

/**
 * Finds a host's address through the name server that DHCP gave. The SDK's ECMA-419 resolver asks a fixed public one,
 * which knows no local names and which some networks block.
 */
export function lookUp(host: string, callback: (address: string | undefined) => void): () => void {
	let wanted = true;
	const answer = (address?: string): void => {
		if (wanted) callback(address);
	};
	const answerSoon = (address?: string): void => void platform().timer.set(() => answer(address));

	if (host === "localhost") answerSoon("127.0.0.1");
	else if (/^\d+\.\d+\.\d+\.\d+$/.test(host)) answerSoon(host);
	else {
		try {
			Net.resolve(host, (_name: string, address?: string) => answer(address));
		} catch {
			answerSoon();
		}
	}
	return () => {
		wanted = false;
	};
}
