import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../../tests/support/arbitraries.ts';
import { Labels } from './labels.ts';

const sprites = { of: ({ text }) => ({ image: { width: 1, height: 1 }, widthPx: 8 * text.length, heightPx: 20 }) };
const context = new Proxy({}, { get: () => () => {}, set: () => true });
const overlapPx = (aFrom, aSize, bFrom, bSize) => Math.min(aFrom + aSize, bFrom + bSize) - Math.max(aFrom, bFrom);

test('three hundred labels never pile up or leave the picture, and the first in rank always has room', () => {
  const label = fc.record({
    xPx: between(250, 550),
    yPx: between(200, 400),
    awayRad: between(-3, 3),
    letters: fc.integer({ min: 2, max: 16 }),
  });
  fc.assert(
    fc.property(fc.array(label, { minLength: 300, maxLength: 300 }), (wanted) => {
      const labels = new Labels(sprites);
      labels.begin(800, 600);
      for (const [index, { letters, ...place }] of wanted.entries()) {
        labels.add({ ...place, key: String(index), text: 'x'.repeat(letters), gapPx: 3, rank: -index });
      }
      labels.draw(context, 1);
      expect(labels.placed[0].label.key).toBe('299');
      const boxes = labels.placed.map(({ box }) => box);
      // Each box has 3 px of padding all round its lettering.
      const piled = boxes.filter((a) =>
        boxes.some(
          (b) =>
            a !== b &&
            overlapPx(a.left, a.width, b.left, b.width) > 6 &&
            overlapPx(a.top, a.height, b.top, b.height) > 6,
        ),
      );
      expect(piled).toEqual([]);
      expect(
        boxes.every(
          ({ left, top, width, height }) => left > -3 && top > -3 && left + width < 803 && top + height < 603,
        ),
      ).toBe(true);
    }),
    { numRuns: 10 },
  );
});

test('a label with a leader stands clear of what is shaded, and lies on it only for want of room', () => {
  const placedBeside = (shadedPx) => {
    const labels = new Labels(sprites);
    labels.begin(400, 400);
    for (let xPx = 0; xPx < 400; xPx += 4)
      for (let yPx = 200 - shadedPx; yPx < 200 + shadedPx; yPx += 4) labels.shade(xPx, yPx);
    labels.add({ key: 'top', text: 'Top', xPx: 200, yPx: 200, awayRad: 0, gapPx: 18, rank: 0, leader: true });
    labels.draw(context, 1);
    return labels.placed[0].box;
  };
  const { top, height } = placedBeside(20);
  expect(overlapPx(top, height, 180, 40)).toBeLessThanOrEqual(2);
  expect(placedBeside(200)).toMatchObject({ left: 218, top: 190 });
});

test('a part’s name is not put beside another part', () => {
  const labels = new Labels(sprites);
  labels.begin(400, 400);
  const part = { yPx: 200, awayRad: 0, gapPx: 34, leader: true };
  labels.add({ ...part, key: 'one', text: 'Telescope 1', xPx: 150, rank: 0 });
  labels.add({ ...part, key: 'two', text: 'Telescope 2', xPx: 220, rank: 1 });
  labels.draw(context, 1);
  const { left, top, width, height } = labels.placed[0].box;
  expect(Math.min(overlapPx(left, width, 210, 20), overlapPx(top, height, 190, 20))).toBeLessThanOrEqual(0);
});
