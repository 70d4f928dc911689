import type { Lettering, Sprite, Sprites } from './sprites.ts';

export type Target = { readonly frame: string } | { readonly holder: string };

export interface Label extends Lettering {
  /** Stays the same from frame to frame, so that a label keeps its side. */
  readonly key: string;
  /** What it points at, and the way that it should stand off from there. */
  readonly xPx: number;
  readonly yPx: number;
  readonly awayRad: number;
  readonly gapPx: number;
  /** Lower numbers are placed first. A label that finds no room is left out. */
  readonly rank: number;
  readonly opacity?: number;
  /** A dot at what it points at, and a thin line from there. */
  readonly leader?: boolean;
  /** An arrowhead at what it points at, facing away from the label. It is drawn even where the words find no room. */
  readonly pointsOut?: boolean;
  readonly target?: Target;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The places that a label tries in turn: [turn from its own way, extra gap in pixels]. */
// biome-ignore format: a ring a line
const PLACES = [
  [0, 0], [0.9, 0], [-0.9, 0], [1.7, 1], [-1.7, 1],
  [0, 19], [0.7, 19], [-0.7, 19], [1.5, 19], [-1.5, 19],
  [0, 38], [0.5, 38], [-0.5, 38], [2.2, 8], [-2.2, 8], [Math.PI, 4],
].map(([turnRad, extraPx]) => ({ cosine: Math.cos(turnRad), sine: Math.sin(turnRad), extraPx }));

/** A crowd of labels tries hundreds of boxes in a frame, so they share one. */
const tried = { left: 0.5, top: 0.5, width: 0, height: 0 };

const CELL_PX = 4;
const MOST_LINE_CELLS = 1000;
/** What a cell may hold, as bits. */
const [TAKEN, SHADED] = [1, 2];
/** Of a label's gap, about what it points at. */
const AROUND = [-0.5, 0, 0.5];

/** Places labels so that none covers another, and draws them. */
export class Labels {
  /** As drawn in the last frame. */
  placed: { readonly box: Box; readonly label: Label }[] = [];
  private waiting: Label[] = [];
  private taken = new Uint8Array();
  private columns = 0;
  private rows = 0;
  private lastPlace = new Map<string, number>();

  constructor(private readonly sprites: Sprites) {}

  begin(widthPx: number, heightPx: number): void {
    this.columns = Math.ceil(widthPx / CELL_PX);
    this.rows = Math.ceil(heightPx / CELL_PX);
    if (this.taken.length === this.columns * this.rows) this.taken.fill(0);
    else this.taken = new Uint8Array(this.columns * this.rows);
    this.waiting = [];
  }

  add(label: Label): void {
    const { xPx, yPx } = label;
    if (!(xPx >= 0 && yPx >= 0 && xPx <= this.columns * CELL_PX && yPx <= this.rows * CELL_PX)) return;
    this.waiting.push(label);
    if (!label.leader) return;
    // Another part's name beside this part would pass for its own.
    for (const across of AROUND)
      for (const down of AROUND) this.shade(xPx + across * label.gapPx, yPx + down * label.gapPx);
  }

  /** Keeps labels out of a part of the picture. */
  reserve({ left, top, width, height }: Box): void {
    const first = Math.max(0, Math.round(left / CELL_PX));
    const last = Math.min(this.columns, Math.round((left + width) / CELL_PX));
    const bottom = Math.min(this.rows, Math.round((top + height) / CELL_PX));
    for (let row = Math.max(0, Math.round(top / CELL_PX)); row < bottom && first < last; row++) {
      this.taken.fill(TAKEN, row * this.columns + first, row * this.columns + last);
    }
  }

  /** Keeps labels off a line, so that an axis is never covered. */
  reserveLine(x0: number, y0: number, x1: number, y1: number, bit = TAKEN): void {
    const steps = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / CELL_PX);
    for (let step = 0; step < steps && steps < MOST_LINE_CELLS; step++) {
      const column = Math.floor((x0 + ((x1 - x0) * step) / steps) / CELL_PX);
      const row = Math.floor((y0 + ((y1 - y0) * step) / steps) / CELL_PX);
      if (column >= 0 && column < this.columns && row >= 0 && row < this.rows)
        this.taken[row * this.columns + column] |= bit;
    }
  }

  /** A label with a leader stands clear of such a point if it can. */
  shade(xPx: number, yPx: number): void {
    this.reserveLine(xPx, yPx, xPx + 1, yPx, SHADED);
  }

  draw(context: CanvasRenderingContext2D, pixelRatio: number): void {
    const places = new Map<string, number>();
    this.placed = [];
    for (const label of this.waiting.sort((a, b) => a.rank - b.rank)) {
      const sprite = this.sprites.of(label);
      if (label.pointsOut) paintArrowhead(context, label);
      // Its own place first, then the one that it had, so that it does not hop between the others.
      const before = this.lastPlace.get(label.key) ?? 0;
      const clear = label.leader ? this.findPlace(label, sprite, before, TAKEN | SHADED) : -1;
      const place = clear < 0 ? this.findPlace(label, sprite, before, TAKEN) : clear;
      if (place < 0) continue;
      const box = { left: tried.left, top: tried.top, width: tried.width, height: tried.height };
      this.reserve(box);
      places.set(label.key, place);
      this.placed.push({ box, label });
      paint(context, label, sprite, box, label.leader || PLACES[place].extraPx > 10, pixelRatio);
    }
    context.globalAlpha = 1;
    this.lastPlace = places;
  }

  /** The first free place, whose box is left in `tried`, or −1. Its near edge is the gap away from the label's point. */
  private findPlace(
    { xPx, yPx, awayRad, gapPx }: Label,
    { widthPx, heightPx }: Sprite,
    before: number,
    avoided: number,
  ): number {
    const awayX = Math.cos(awayRad);
    const awayY = Math.sin(awayRad);
    tried.width = widthPx;
    tried.height = heightPx;
    for (let attempt = 0; attempt <= PLACES.length; attempt++) {
      const place = attempt === 1 ? before : Math.max(0, attempt - 1);
      const { cosine, sine, extraPx } = PLACES[place];
      const x = awayX * cosine - awayY * sine;
      const y = awayY * cosine + awayX * sine;
      tried.left = xPx + x * (gapPx + extraPx) + ((Math.max(-1, Math.min(1, 2.2 * x)) - 1) * widthPx) / 2;
      tried.top = yPx + y * (gapPx + extraPx) + ((Math.max(-1, Math.min(1, 2.2 * y)) - 1) * heightPx) / 2;
      if (this.isFree(tried, avoided)) return place;
    }
    return -1;
  }

  private isFree({ left, top, width, height }: Box, avoided: number): boolean {
    const first = Math.round(left / CELL_PX);
    const last = Math.round((left + width) / CELL_PX);
    const firstRow = Math.round(top / CELL_PX);
    const lastRow = Math.round((top + height) / CELL_PX);
    if (first < 0 || firstRow < 0 || last > this.columns || lastRow > this.rows) return false;
    for (let row = firstRow; row < lastRow; row++) {
      for (let cell = row * this.columns + first, end = cell + last - first; cell < end; cell++) {
        if (this.taken[cell] & avoided) return false;
      }
    }
    return true;
  }
}

function paint(
  context: CanvasRenderingContext2D,
  label: Label,
  sprite: Sprite,
  box: Box,
  line: boolean,
  pixelRatio: number,
) {
  const { xPx, yPx, opacity = 1 } = label;
  if (line) {
    context.globalAlpha = 0.6 * opacity;
    context.strokeStyle = context.fillStyle = label.colour;
    context.lineWidth = 1;
    context.beginPath();
    context.moveTo(xPx, yPx);
    context.lineTo(
      Math.max(box.left, Math.min(xPx, box.left + box.width)),
      Math.max(box.top, Math.min(yPx, box.top + box.height)),
    );
    context.stroke();
  }
  context.globalAlpha = opacity;
  if (label.leader) context.fillRect(xPx - 1.5, yPx - 1.5, 3, 3);
  // On whole device pixels, lettering stays sharp.
  const snap = (px: number) => Math.round(px * pixelRatio) / pixelRatio;
  const { image } = sprite;
  context.drawImage(image, snap(box.left), snap(box.top), image.width / pixelRatio, image.height / pixelRatio);
}

function paintArrowhead(context: CanvasRenderingContext2D, { xPx, yPx, awayRad, colour }: Label): void {
  Object.assign(context, { globalAlpha: 1, fillStyle: colour }).beginPath();
  for (const [turnRad, lengthPx] of [
    [Math.PI, 8],
    [1.1, 6.5],
    [-1.1, 6.5],
  ]) {
    context.lineTo(xPx + lengthPx * Math.cos(awayRad + turnRad), yPx + lengthPx * Math.sin(awayRad + turnRad));
  }
  context.fill();
}
