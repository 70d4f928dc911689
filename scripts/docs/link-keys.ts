import { codeList } from '../../src/cli/options.ts';
import { MONTH_S } from '../../src/core/time/rates.ts';
import { TIME_SCALES } from '../../src/core/time/scales.ts';
import { THEMES } from '../../src/state/preferences.ts';
import { TASKS } from '../../src/state/verify/settings.ts';
import { DECORATIONS, LAYOUTS, MODES, PROJECTIONS } from '../../src/state/view/view.ts';

/** What each key of `src/state/links/link.ts` takes, in the order of docs/reference/links.md. After a change: npm run docs */
export const LINK_KEY_MEANINGS: Readonly<Record<string, string>> = {
  scenario: 'The name of a [built-in scenario](scenarios.md#built-in-scenarios)',
  edit: 'The scenario as edited: `1.`, then its JSON as raw DEFLATE in base64url. The JSON may be up to 4 MB',
  files:
    'The kernels and IERS files that were open, with `/` between. Of more than four, the last is named and the rest are counted',
  frame: 'One frame, [at its best](page.md#frames). Any other key overrides that part of the view',
  from: 'Frame A',
  to: 'Frame B',
  show: 'The triads drawn: frames with commas between, or `all`',
  sequence: 'An [Euler sequence](conventions.md#euler-angles), such as `321`',
  about: 'The frame on the About card',
  t: 'A [time](conventions.md#times). The page then opens paused',
  play: '`1` plays even with `t`, and `0` opens paused even without it',
  rate: `Seconds played in each second, up to ${MONTH_S.toLocaleString('en-US')}. A negative rate runs backward`,
  timeline: 'Its start and its stop, with a comma between',
  epoch: 'When the "of epoch" frames freeze',
  scale: `The time scale shown: ${codeList(TIME_SCALES)}`,
  sclk: 'The code of the spacecraft clock that the time field shows, such as `-85`',
  view: 'The frame that the camera is held still in',
  follow: '`1` lets flying somewhere change `view`',
  focus: 'The body, site or vehicle looked at. By default, that of `view`, or else of `to`',
  camera: "From the focus toward the camera, as x,y,z in the view frame's axes",
  up: 'Upward in the picture, in the same axes',
  pan: 'From the focus to the point looked at, in the same axes and in metres',
  distance: "The camera's distance, in metres",
  projection: `One of ${codeList(PROJECTIONS)}. Either spans 35° across the shorter side, at the point looked at`,
  layout: `One of ${codeList(LAYOUTS)}`,
  hide: `Any of ${codeList(DECORATIONS)}, with commas between`,
  plot: 'The [keys](tools.md#the-plot) of the plotted numbers, with commas between, in up to 10,000 characters',
  mode: `One of ${codeList(MODES)}`,
  task: `Verify's task: ${codeList(TASKS)}`,
  verify: '[Verify’s settings](#verify), packed as `edit` is, in up to 500,000 characters',
  live: '[Live’s](live.md#links) choices and its finished polarity test, packed likewise in up to 10,000',
  lesson: 'The number of a [lesson](lessons.md). Your own count from 100, and open only in the browser that keeps them',
  shared: '[A whole lesson](lessons.md#sharing-a-lesson), packed in up to 32,000 characters. It opens as lesson 99',
  step: 'Its step, counted from 1',
  practice: 'A [set of exercises](practice.md#sets-and-links), such as `1.period-3`, or `new`',
  exercise: 'Which of them, counted from 1',
  present: '`1` for large type',
  embed: '`1` for no chrome',
  theme: `One of ${codeList(THEMES)}, over the user's own setting`,
};
