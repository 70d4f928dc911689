import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { framescope } from '../../tests/support/command-line.ts';
import { about, aemOf, apartDeg, csvOf, logRows, randomFrom, tumble } from '../../tests/support/tumbling.ts';

const EPOCH = '2021-06-21T10:00:00Z';
const folder = mkdtempSync(join(tmpdir(), 'framescope-compare-'));
const random = randomFrom(3);
const attitudeAt = tumble(random);
const rows = (settings = {}, of = attitudeAt) => logRows(of, random, { toS: 300, ...settings });

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const expected = file('truth.aem', aemOf(rows(), EPOCH));
const compare = (observed, ...more) => framescope(['compare', '--expected', expected, '--observed', observed, ...more]);

const mounting = about([0, 0, 1], 90).multiply(about([1, 1, 0], 0.29));
const slips = { order: 'scalar-last', direction: 'body-to-frame', mounting, offsetS: 18, stepS: 0.8, noiseDeg: 0.01 };
const tracker = file('tracker.csv', csvOf(rows(slips), EPOCH).replaceAll('Z', ''));

test('it names the slips of a bare table with no time scale', async () => {
  const { code, stdout } = await compare(tracker, '--json');
  const answer = JSON.parse(stdout);
  expect([code, answer]).toMatchObject([
    0,
    { outcome: 'explained', order: 'scalar-last', direction: 'body-to-frame', reference: 'EME2000' },
  ]);
  expect(apartDeg(mounting, answer.mountingQuaternion)).toBeLessThan(0.005);
  expect([answer.clockOffsetS, answer.residualDeg]).toEqual([expect.closeTo(18, 2), expect.closeTo(0.0173, 2)]);
  expect(answer.warnings.join()).toMatch(/taken as UTC/);
  expect((await compare(tracker)).stdout).toMatch(
    /^Scalar last and conjugated; mounted 90° about Z, plus 0\.29°; 18\.0 s late.*Clock offset +1[78]\.\d+ s ± 0\.00/s,
  );
});

test('a tolerance fails a build on the logs as they are, or as they are said to be', async () => {
  const theirs = file('theirs.csv', csvOf(rows({ order: 'scalar-last', noiseDeg: 0.01 }), EPOCH));
  const said = ['--quaternion-order', `${theirs}=scalar-last`];
  const runs = [['0.1'], ['0.1', ...said], ['0.01', ...said], ['much']].map((more) =>
    compare(theirs, '--tolerance', ...more),
  );
  const [bare, within, past, wrong] = await Promise.all(runs);
  expect([bare.code, within.code, past.code, wrong.code]).toEqual([3, 0, 3, 1]);
  expect(within.stdout).toMatch(/^The logs agree/);
  expect(past.stderr).toMatch(/differ by 6\d\.?\d?″ rms, and the tolerance is 0\.01°/);
});

test('a log that has gone to NaN fails a tolerance, though the rest agrees', async () => {
  const broken = rows().map(([timeS, ...parts]) => [timeS, ...parts.map((part) => (timeS > 100 ? Number.NaN : part))]);
  const { code, stderr } = await compare(file('broken.csv', csvOf(broken, EPOCH)), '--tolerance', '0.1');
  expect([code, stderr]).toEqual([3, expect.stringContaining('no attitude in 400 of its 601 rows')]);
});

test('an observed file is held to the convention that it states', async () => {
  const conjugated = file('conjugated.aem', aemOf(rows({ direction: 'body-to-frame' }), EPOCH));
  const honest = file('honest.aem', aemOf(rows({ order: 'scalar-last' }), EPOCH).replace('= FIRST', '= LAST'));
  const answers = await Promise.all(
    [conjugated, honest].map(async (path) => JSON.parse((await compare(path, '--json')).stdout)),
  );
  expect(answers).toMatchObject([
    { verdict: 'Conjugated.', direction: 'body-to-frame' },
    { outcome: 'agree', order: 'scalar-last' },
  ]);
});

test('an unrelated log gets no figures, and bad input its cause', async () => {
  const other = file('other.csv', csvOf(rows({}, tumble(random)), EPOCH));
  expect(JSON.parse((await compare(other, '--json')).stdout)).toMatchObject({
    outcome: 'unexplained',
    order: null,
    mountingQuaternion: null,
  });
  expect((await compare(file('short.csv', csvOf(rows({ toS: 1 }), EPOCH)))).stderr).toMatch(
    /has 3 rows, and a comparison needs 5/,
  );
  expect((await framescope(['compare', '--expected', other, '--observed', expected])).stderr).toMatch(
    /--quaternion-order/,
  );
  expect((await framescope(['compare', '--expected', expected])).stderr).toMatch(/Missing --observed/);
});
