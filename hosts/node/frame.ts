/** What the panel looks like at one moment. It is plain JSON, so it can go to a worker or a browser. */
export interface Frame {
	readonly columns: number;
	readonly rows: number;
	/** 8, or 11 with the 5x10 font. */
	readonly cellHeight: number;
	/** In reading order. Each is its rows from the top, with the leftmost dot in bit 4. */
	readonly cells: readonly (readonly number[])[];
	readonly text: readonly string[];
	/** From 0 to 1. */
	readonly backlight: number;
	/** The duty on the contrast pin, if that is driven. */
	readonly contrast?: number;
}

export interface Raster {
	readonly width: number;
	readonly height: number;
	/** Row by row: 0 for a gap between cells, 1 for a clear dot and 2 for a dark one. */
	readonly dots: Uint8Array;
}

const CELL_WIDTH = 5;

/** Lays the cells out with a gap of one dot between them, and no border. */
export function rasterize({ columns, rows, cellHeight, cells }: Frame): Raster {
	const width = columns * (CELL_WIDTH + 1) - 1;
	const height = rows * (cellHeight + 1) - 1;
	const dots = new Uint8Array(width * height);
	for (const [index, cell] of cells.entries()) {
		const corner = Math.floor(index / columns) * (cellHeight + 1) * width + (index % columns) * (CELL_WIDTH + 1);
		for (let y = 0; y < cellHeight; y++)
			for (let x = 0; x < CELL_WIDTH; x++) dots[corner + y * width + x] = (cell[y] ?? 0) & (0x10 >> x) ? 2 : 1;
	}
	return { width, height, dots };
}
