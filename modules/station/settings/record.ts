/**
 * The stored form of the preferences. Numbers are little-endian.
 *
 *   byte 0      the format, 1
 *   byte 1      a sequence number, which wraps
 *   then        for each preference, in order: its value (16 bits), and the value it was configured with (16 bits)
 *   last four   the CRC-32 of all that comes before
 *
 * A later version may add pairs to the end without a new format. The SDK reads at most 61 bytes back on an RP2040.
 */

const FORMAT = 1;
const HEADER = 2;
const PAIR = 4;
const CHECKSUM = 4;

export interface StoredValue {
	readonly value: number;
	readonly configured: number;
}

export interface PreferenceRecord {
	readonly sequence: number;
	readonly values: readonly StoredValue[];
}

export function encodeRecord({ sequence, values }: PreferenceRecord): ArrayBuffer {
	const end = HEADER + values.length * PAIR;
	const buffer = new ArrayBuffer(end + CHECKSUM);
	const view = new DataView(buffer);
	view.setUint8(0, FORMAT);
	view.setUint8(1, sequence);
	values.forEach(({ value, configured }, index) => {
		view.setUint16(HEADER + index * PAIR, value, true);
		view.setUint16(HEADER + index * PAIR + 2, configured, true);
	});
	view.setInt32(end, crc32(view, end), true);
	return buffer;
}

/** Undefined for anything that is missing, torn, corrupt or in another format. */
export function decodeRecord(buffer: ArrayBuffer | undefined): PreferenceRecord | undefined {
	if (!buffer) return undefined;
	const view = new DataView(buffer);
	const end = buffer.byteLength - CHECKSUM;
	if (end < HEADER || (end - HEADER) % PAIR !== 0) return undefined;
	if (view.getUint8(0) !== FORMAT || view.getInt32(end, true) !== crc32(view, end)) return undefined;

	const values: StoredValue[] = [];
	for (let at = HEADER; at < end; at += PAIR)
		values.push({ value: view.getUint16(at, true), configured: view.getUint16(at + 2, true) });
	return { sequence: view.getUint8(1), values };
}

export function isNewer(record: PreferenceRecord, than: PreferenceRecord): boolean {
	return ((record.sequence - than.sequence) & 0xff) < 0x80;
}

function crc32(view: DataView, length: number): number {
	let crc = -1;
	for (let at = 0; at < length; at++) {
		crc ^= view.getUint8(at);
		for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
	}
	return ~crc;
}
