import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { testDataStore } from '../../../tests/support/data.ts';
import { builtInWorld } from '../../../tests/support/scenarios.ts';
import { atTime, testWorld } from '../../../tests/support/world.ts';
import { addSeconds } from '../time/instant.ts';
import { readLesson } from './lesson.ts';
import { runsOf } from './markup.ts';
import { checkTask, tryQuantity } from './task.ts';
import { startOf, verifyLesson } from './verify-lesson.ts';

const FIXTURE = readFileSync(new URL('../../../tests/fixtures/version-1.lesson.json', import.meta.url), 'utf8');
const store = testDataStore();

async function open(text, encoding = 'utf8') {
  const lesson = readLesson(Buffer.from(text, encoding));
  await verifyLesson(lesson, [], store);
  return lesson;
}

test('a version 1 file opens with nothing dropped', async () => {
  expect(await open(FIXTURE)).toEqual(JSON.parse(FIXTURE));
});

test('accents survive UTF-8 and UTF-16, and a code page is refused', async () => {
  const text = FIXTURE.replace('A tilted probe', 'Précession');
  for (const encoding of ['utf8', 'utf16le']) expect((await open(`\ufeff${text}`, encoding)).title).toBe('Précession');
  await expect(open(text, 'latin1')).rejects.toThrow(/not in UTF-8/);
});

test.each([
  ['"version": 1', '"version": "1"', /version: It must be the number 1/],
  ['"framescope-lesson"', '"other"', /not a lesson file/],
  ['"version": 1', '"version": 2', /Version 2 needs a newer Framescope/],
  ['"title": "A built-in scenario",', '', /steps\[1\]\.title: It is missing/],
  ['"timelineS"', '"timeline"', /steps\[0\]: There is no such field as "timeline"/],
  ['{ "to": ["MMEPMBF"] }', '{}', /mistakes\[0\]\.when: Give at least one/],
  ['"generic"', '"generik"', /Step 1, scenario: vehicles\[0\]\.model/],
  ['"mars"', '"marz"', /Step 2, scenario: Unknown scenario "marz". Nearest: mars/],
  ['"to": "probe/BODY"', '"to": "probe/BODI"', /Step 1: view\.to: Unknown frame/],
  ['2021-02-18T18', '2121-02-18T18', /Step 2: view\.t: .*outside the years/],
  ['tool.euler', 'tool.eular', /Step 1: view: Unknown tool "eular". Nearest: euler/],
  ['"progress": 2', '"progress": 7', /view\.tool\.euler\.progress: It must be at most 3/],
  ['{{quaternion', '{{constructor', /Step 1: text: Unknown quantity "constructor"/],
  ['GCRF X}}', 'GCRF}}', /should be written as "coordinate POINT FRAME AXIS"/],
  ['"angle A B"', '"quaternion A B"', /Step 2: task\.goal: .*not a single number/],
  ['["MMEPMBF"]', '["MMEPM"]', /task\.mistakes\[0\]\.when: Unknown frame/],
])('%s changed to %s is refused with the cause', async (good, bad, cause) => {
  await expect(open(FIXTURE.replace(good, bad))).rejects.toThrow(cause);
});

test.each(['null', '[]', '3', '"lesson"'])('%s is not a lesson', (text) =>
  expect(open(text)).rejects.toThrow(/not a lesson file/),
);

test('a task needs every part of its goal, and fills in its feedback', async () => {
  const step = (await open(FIXTURE)).steps[1];
  const world = await builtInWorld('mars');
  const verdict = (choices) =>
    world.data.store.run(() => checkTask({ ...startOf(world, step), ...choices }, step.task));
  const right = { from: 'icrf', to: 'MMEIAUE', viewFrame: 'MMEIAUE@jezero', sequence: '313' };
  expect(await verdict(right)).toEqual({ passed: true, feedback: 'Yes.' });
  for (const wrong of [{ from: 'GCRF' }, { viewFrame: 'ITRF' }, { sequence: '321' }, { to: 'MMEIAUE@EARTH' }]) {
    expect(await verdict({ ...right, ...wrong })).toEqual({ passed: false, feedback: 'Try the frame of epoch.' });
  }
  expect((await verdict({ to: 'MMEPMBF' })).feedback).toBe('That one turns, once in 24 h 37 min 23 s.');
});

test('feedback shows a dash for a quantity with no value', async () => {
  const world = await builtInWorld('mars');
  const task = { goal: { sequence: ['313'] }, success: '', mistakes: [], hint: 'Once in {{period ICRF ICRF}}.' };
  const { feedback } = await world.data.store.run(() => checkTask(startOf(world, { view: {} }), task));
  expect(feedback).toBe('Once in —.');
});

test.each([0.1, 0.33, 0.6])('turns that are not steady are never miscounted: eccentricity %f', async (e) => {
  const [epoch, aKm] = ['2021-06-10T10:00:00Z', 20_000];
  const angles = { inclinationDeg: 35, nodeDeg: 0, periapsisDeg: 0, trueAnomalyDeg: 0 };
  const orbit = { type: 'elements', center: 'EARTH', frame: 'GCRF', semiMajorAxisKm: aKm, eccentricity: e, ...angles };
  const world = await testWorld({
    ...{ version: 1, title: 'An orbit', epoch },
    vehicles: [{ id: 'craft', model: 'generic', trajectory: orbit }],
    frames: [{ type: 'frozen', name: 'START', frame: 'craft/RSW', frozenAt: epoch }],
  });
  const errorsDeg = [];
  // Kepler's equation gives the time, and the eccentric anomaly the true one with its whole turns.
  for (let anomaly = 0.05; anomaly < 60; anomaly += 0.05) {
    const seconds = (anomaly - e * Math.sin(anomaly)) * Math.sqrt(aKm ** 3 / 398600.4418);
    const beta = e / (1 + Math.sqrt(1 - e * e));
    const trueRad = anomaly + 2 * Math.atan2(beta * Math.sin(anomaly), 1 - beta * Math.cos(anomaly));
    const read = (moment) => tryQuantity({ world, moment }, 'turned user/START craft/RSW');
    const reading = await atTime(world, addSeconds(world.epoch, seconds), read);
    if (reading) errorsDeg.push(Math.abs(reading.value - (trueRad * 180) / Math.PI));
  }
  expect(errorsDeg.length).toBeGreaterThan(0);
  expect(errorsDeg.filter((deg) => deg > 0.01)).toEqual([]);
});

test('markup is split from text, and prices and tags are left alone', () => {
  const runs = (text) => runsOf(text).map(({ kind, text }) => `${kind}:${text}`);
  expect(runs('**A** is {{ angle A B }}, $q_s$ $${{x}}^2$$')).toEqual([
    'bold:A',
    'text: is ',
    'value:angle A B',
    'text:, ',
    'maths:q_s',
    'text: ',
    'equation:{{x}}^2',
  ]);
  expect(runs('<b>$5 or $6</b>')).toEqual(['text:<b>$5 or $6</b>']);
});
