import { RP2040 } from "rp2040js";

export const RAM_START = 0x20000000;
const TIMER_RAW_LOW = 0x40054028;
const GPIO_IN = 0xd0000004;

/** A trial run of the core, which is undone afterwards. */
export interface Trial {
	/** Returns whether the access may go ahead. */
	allowsRead(address: number): boolean;
	allowsWrite(address: number): boolean;
}

function isPinRegister(address: number): boolean {
	return (address >= 0xd0000010 && address <= 0xd000002c) || address >>> 14 === 0x40014000 >>> 14;
}

/**
 * rp2040js with the hooks that the host needs on its memory bus. Its own pin listeners fire one pin at a time, which
 * would turn one write to a bank into several edges.
 */
export class WatchedRP2040 extends RP2040 {
	/** How often the microsecond timer has been read. */
	timerReads = 0;
	trial: Trial | undefined;
	onPinsWritten: () => void = () => {};
	onPinsRead: () => void = () => {};

	override readUint32(address: number): number {
		if (address >>> 30 !== 0) {
			if (this.trial && !this.trial.allowsRead(address >>> 0)) return 0;
			if (address === TIMER_RAW_LOW) this.timerReads++;
			else if (address >>> 0 === GPIO_IN) this.onPinsRead();
		}
		return super.readUint32(address);
	}

	override writeUint32(address: number, value: number): void {
		if (this.trial && !this.trial.allowsWrite(address >>> 0)) return;
		const offset = address - RAM_START;
		// rp2040js would first look the address up among the peripherals, which is slow.
		if (offset >= 0 && offset + 4 <= this.sram.length) this.sramView.setUint32(offset, value, true);
		else {
			super.writeUint32(address, value);
			if (isPinRegister(address >>> 0)) this.onPinsWritten();
		}
	}

	override writeUint16(address: number, value: number): void {
		if (!this.trial || this.trial.allowsWrite(address >>> 0)) super.writeUint16(address, value);
	}

	override writeUint8(address: number, value: number): void {
		if (!this.trial || this.trial.allowsWrite(address >>> 0)) super.writeUint8(address, value);
	}
}
