import { expect, test } from 'vitest';
import { inStep, LESSONS } from '../../tests/support/lesson-steps.ts';
import { quantitiesIn } from '../core/lessons/markup.ts';
import { rightAnswersOf } from '../core/lessons/step.ts';
import { checkTask, tryQuantity } from '../core/lessons/task.ts';
import { addSeconds, secondsBetween, spanSeconds } from '../core/time/instant.ts';
import { PAGE_SPAN } from '../core/time/range.ts';
import { describeWorld } from '../core/view/world-info.ts';
import { limitsOf } from '../state/view/scenario.ts';

const SAMPLES = 96;
const FAR_SAMPLES = 24;
const ANY = [-Infinity, Infinity];
const RISES = 'rises';

/**
 * Each quantity of a step's text or feedback that changes as it plays, with the range in which its sentence is true.
 * One that is not here must read the same throughout, so a new live sentence fails until someone has read it.
 */
// biome-ignore format: a step a line
const CHANGING = {
  1.2: { 'distance MOON GCRF': [356_000, 407_000] },
  1.3: { 'angle GCRF ITRF': [0, 180] },
  1.5: { 'turned ETEPME ITRF': RISES },
  2.3: { 'angle EME2000 MOD': RISES },
  2.4: { 'angle MOD TOD': [0, 25 / 3600] },
  2.6: { 'angle ITRF TIRS': [0, 1 / 3600], 'surface ITRF TIRS EARTH': [0, 0.03] },
  3.4: { 'right-ascension MOON': [0, 360], 'declination MOON': [-29, 29] },
  3.5: { 'azimuth MOON station': [0, 360] },
  3.6: { 'elevation MOON station': [-90, 90] },
  4.2: { 'longitude EARTH MOON': [-8.2, 8.2], 'geocentric-latitude EARTH MOON': [-7, 7] },
  4.4: { 'turned LPAE LPABF': RISES },
  5.2: { 'distance MOON EM-ROT': [356_000, 407_000] },
  5.3: { 'lagrange L1 EM-ROT': [0, 356_000], 'lagrange L2 EM-ROT': [407_000, 480_000], 'lagrange L3 EM-ROT': [-407_000, 0] },
  5.4: { 'lagrange L2 EM-ROT@MOON': [0, 70_000], 'lagrange L1 EM-ROT@MOON': [-70_000, 0] },
  5.5: { 'distance EMB GCRF': [0, 6357], 'coordinate MOON SYNODIC X': [-407_000, 0] },
  5.6: { 'lagrange L2 SE-ROT': [1.4e6, 1.6e6] },
  6.4: { 'between craft/LVLH X craft/VNC X': [0, 19.27] }, // asin e
  7.6: { 'euler craft/LVLH craft/BODY 231 1': [-180, 180], 'euler craft/LVLH craft/BODY 231 3': [-180, 180] },
  9.5: { 'between pad/LAUNCH-SITE X ares-i/STRUCTURAL X': [0, 180], 'between pad/LAUNCH-SITE X ares-i/BODY X': [0, 180] },
  10.2: { 'distance pad pad/LAUNCH-INERTIAL': [0, 12_757], 'angle pad/LAUNCH-INERTIAL pad/LAUNCH': [0, 180] },
  10.3: { 'euler pad/LAUNCH crew-launcher/BODY 321 1': [-180, 180] },
  10.4: { 'position lunar-lander lunar-lander/LANDING-INERTIAL': ANY },
  10.5: { 'between lunar-lander/BODY X rover/BODY X': [0, 180] },
  10.6: { 'coordinate lunar-lander base/LAUNCH X': ANY, 'coordinate lunar-lander base/LAUNCH Y': ANY, 'height-over lunar-lander base': [0, 200] },
  11.5: { 'sight timed 1 19 EME2000': ANY },
  11.6: { 'tangent-height timed 1 19': [80, 120], 'tangent-height timed 1 18': [120, 170], 'height timed EARTH': [600, 660] },
  12.3: { 'off-axis EARTH user/MRO_HGA Z': [0, 180] },
  12.4: { 'direction SUN user/MRO_SPACECRAFT': ANY, 'off-axis SUN user/MRO_SPACECRAFT Y': [0, 180] },
  12.5: { 'boresight ctx latitude': [-90, 90], 'boresight ctx longitude': [-180, 180], 'boresight ctx range': [280, 310] },
  12.6: { 'sunlight user/MRO_SPACECRAFT': [0, 100] },
  12.7: { 'clearance onc SUN': [-30, 150] },
  13.2: { 'angle truth/LVLH truth/BODY': [0, 90], 'angle truth/BODY copy/BODY': [0, 180] },
  13.3: { 'quaternion truth/LVLH truth/BODY': ANY, 'angle truth/BODY copy/BODY': [120, 180] },
  13.4: { 'euler truth/LVLH truth/BODY 321 1': [0, 60], 'euler truth/LVLH truth/BODY 321 2': [0, 40], 'angle truth/BODY copy/BODY': [0, 40] },
  13.5: { 'angle truth/BODY copy/BODY': [0, 180] },
  13.6: { 'angle truth/BODY copy/BODY': [0, 60] },
  13.7: { 'quaternion truth/LVLH copy/BODY': ANY },

  '1.6 mistake 1': { 'distance MOON B': [356_000, 1.55e8] }, // The ICRF stands at the Solar System's barycentre
  '2.7 success': { 'angle GCRF TOD': [0.29, 0.85] }, // 50.3″ a year, from 2021 to 2060
  '2.7 mistake 1': { 'angle MOD TOD': [0, 25 / 3600] },
  '2.7 mistake 3': { 'between B X TOD X': [0, 0.78] }, // 46.1″ a year
  '3.7 success': { 'elevation MOON station': [20, 79] }, // 50°, give or take the Moon's declination and parallax
  '3.7 mistake 2': { 'azimuth MOON station': [0, 177] },
  '3.7 hint': { 'azimuth MOON station': [183, 360] },
  '4.7 mistake 3': { 'surface LMEBF-IAU LMEBF MOON': [0, 0.2] },
  '5.7 success': { 'coordinate MOON B X': [350_000, 407_000] },
  '5.7 mistake 1': { 'coordinate MOON B X': [-407_000, -350_000] },
  '5.7 mistake 2': { 'distance EMB B': [4300, 407_000] },
  '6.7 mistake 1': { 'between craft/RSW Y craft/VNC X': [0, 19.27] },
  '7.8 mistake 3': { 'lock-margin craft/LVLH craft/BODY 321': [3, 90] },
  '10.8 mistake 1': { 'angle pad/LAUNCH pad/LAUNCH-INERTIAL': [0, 180] },
  '11.7 success': { 'angle EME2000 TOD': [0.02, 0.85] },
  '12.8 success': { 'direction SUN B': ANY, 'off-axis SUN B Z': [0, 30.2] }, // The cone, and the Sun's radius at Mars
  '12.8 mistake 2': { 'clearance onc SUN': [0, 150] },
  '13.7 success': { 'quaternion A B': ANY },
  '13.7 mistake 2': { 'quaternion A B': ANY },
};

/** Narrower ranges, which hold over twice the step's own timeline. */
const EARLY = {
  '10.2: distance pad pad/LAUNCH-INERTIAL': [0, 500],
  '10.2: angle pad/LAUNCH-INERTIAL pad/LAUNCH': [0, 5],
  '10.3: euler pad/LAUNCH crew-launcher/BODY 321 1': [-90, 90.001],
  '12.4: off-axis SUN user/MRO_SPACECRAFT Y': [45, 45.5],
};

const outside = (values, [least, most]) => values.filter((value) => value < least - 1e-9 || value > most + 1e-9);

/** The step's timeline closely, and then all the time that playing can reach. */
function momentsOf({ world, moment }, { timelineS }) {
  const info = describeWorld(world);
  const { span } = info.opening;
  const lengthS = timelineS ?? spanSeconds(span);
  const pages = Math.floor(secondsBetween(span.start, moment.instant) / lengthS);
  const start = timelineS ? moment.instant : addSeconds(span.start, pages * lengthS);
  const reachS = secondsBetween(start, (limitsOf(info) ?? PAGE_SPAN).stop);
  const offsetsS = [
    ...Array.from({ length: 2 * SAMPLES }, (_, index) => (index * lengthS) / SAMPLES),
    ...Array.from(
      { length: FAR_SAMPLES },
      (_, index) => 2 * lengthS * (reachS / (2 * lengthS)) ** ((index + 1) / FAR_SAMPLES),
    ),
  ];
  return offsetsS
    .filter((offsetS) => offsetS <= reachS + 1e-3)
    .map((offsetS) => world.tree.at(addSeconds(start, offsetS)));
}

/** Each choice of A, B and sequence that a condition accepts. */
const choicesOf = (start, { from = [start.from], to = [start.to], sequence = [start.sequence] }) =>
  from.flatMap((from) => to.flatMap((to) => sequence.map((sequence) => ({ from, to, sequence }))));

/** The step's texts that have quantities, each with the runs of attempts in which a student is shown it. */
function textsShown(start, step) {
  const over = (choices) => momentsOf(start, step).map((moment) => ({ ...start, ...choices, moment }));
  const shown = [{ part: '', texts: step.text, runs: [over({})] }];
  if (step.task) {
    const { success, mistakes, hint } = step.task;
    const named = mistakes.map(({ when }, index) => ({ when, say: `mistake ${index + 1}` }));
    const naming = { ...step.task, success: 'success', mistakes: named, hint: 'hint' };
    const feedback = (name, text, conditions) => ({
      part: ` ${name}`,
      texts: [text],
      runs:
        quantitiesIn([text]).length === 0
          ? []
          : conditions
              .flatMap((condition) => choicesOf(start, condition))
              .map((choices) => over(choices).filter((attempt) => checkTask(attempt, naming).feedback === name)),
    });
    shown.push(
      feedback('success', success, rightAnswersOf(step.task)),
      ...mistakes.map(({ when, say }, index) => feedback(named[index].say, say, [when])),
      feedback('hint', hint, [{}]),
    );
  }
  return shown.filter(({ texts }) => quantitiesIn(texts).length > 0);
}

const STEPS = LESSONS.flatMap((lesson, number) =>
  lesson.steps.map((step, index) => [`${number + 1}.${index + 1}`, lesson, step]),
);

test.each(STEPS)('the sentences of step %s stay true however long it plays', async (id, lesson, step) => {
  const series = await inStep(lesson, step, (start) =>
    textsShown(start, step).flatMap(({ part, texts, runs }) =>
      quantitiesIn(texts).map((quantity) => ({
        key: id + part,
        quantity,
        runs: runs.map((attempts) => attempts.map((attempt) => tryQuantity(attempt, quantity))),
      })),
    ),
  );
  const changing = series.filter(({ runs }) => runs.some((run) => new Set(run.map((it) => it?.words)).size > 1));
  const listed = Object.entries(CHANGING).filter(([key]) => key.split(' ')[0] === id);
  expect(changing.map(({ key, quantity }) => `${key}: ${quantity}`).sort()).toEqual(
    listed.flatMap(([key, ranges]) => Object.keys(ranges).map((quantity) => `${key}: ${quantity}`)).sort(),
  );
  for (const { key, quantity, runs } of series) {
    const name = `${key}: ${quantity}`;
    const range = CHANGING[key]?.[quantity] ?? ANY;
    // After decades, a count of turns may be refused.
    const readings = range === RISES ? runs.flat().filter((it, index) => it || index < 2 * SAMPLES) : runs.flat();
    expect(readings.length, name).toBeGreaterThan(0);
    expect(
      readings.filter((it) => !it || /NaN|Infinity/.test(it.words)),
      name,
    ).toEqual([]);
    const values = readings.map(({ value }) => value);
    if (range === RISES) expect(values, name).toEqual(values.map(Math.abs).sort((a, b) => a - b));
    else expect(outside(values, range), name).toEqual([]);
    if (EARLY[name]) expect(outside(values.slice(0, 2 * SAMPLES), EARLY[name]), name).toEqual([]);
  }
});
