import { type EulerSequence, sequenceAxes } from '../../core/math/euler.ts';
import { AXIS_LETTERS, norm } from '../../core/math/vector.ts';
import type { ModelName } from '../../core/vehicles/models/index.ts';
import { type Comparison, compareConventions } from '../../core/verify/compare.ts';
import { axesText, type Convention } from '../../core/verify/convention.ts';
import { featuresText } from '../../core/verify/model-features.ts';
import type { ModelSetup } from '../../core/verify/model-setup.ts';
import type { ReferenceConvention } from '../../core/verify/references.ts';
import { compareSigns } from '../../core/verify/sign-test.ts';
import { vectorText } from '../../core/verify/words.ts';
import type { Still } from '../../scene/verify/stills.ts';
import { signed } from '../format.ts';
import type { Findings } from './findings.ts';
import { type Content, html, Markup } from './markup.ts';
import { chartFigure } from './report-chart.ts';
import {
  AXIS_TABLE_HEADS,
  axisCells,
  BORROWED_TEXT,
  IMPROPER_TEXT,
  lenderOf,
  offsetText,
  referenceNotes,
  referenceTitle,
  SIGN_TABLE_HEADS,
  setupText,
  signCells,
  verdictText,
} from './table-cells.ts';

/** Your axes against the reference. */
interface Axes {
  readonly reference: ReferenceConvention;
  readonly yours: Convention;
  /** Your axes, as typed. */
  readonly declared: string;
  readonly sequence: EulerSequence;
  readonly byLetter: boolean;
  /** The vehicle, if it is a built-in one. */
  readonly builtIn?: ModelName;
  readonly stills: readonly Still[];
}

export interface Report {
  readonly vehicleTitle: string;
  readonly setup?: ModelSetup;
  /** It leads the report. */
  readonly findings?: Findings;
  /** Left out where your axes cannot be read, or have not been given. */
  readonly axes?: Axes;
  /** Those of the screen and of the model. Any that the axes' part lacks are added to it. */
  readonly caveats?: readonly string[];
  readonly date: string;
}

const STYLE = new Markup(`
@page { margin: 12mm }
body { max-width: 880px; margin: 28px auto; padding: 0 16px; background: #fff; color: #141a26; font: 13px/1.45 Inter, system-ui, sans-serif; overflow-wrap: anywhere }
h1, h2, p, figure, pre { margin: 0 }
h1 { font-size: 15px }
h2 { margin: 16px 0 5px; padding-bottom: 3px; border-bottom: 1px solid #dfe3ec; font-size: 13px; break-after: avoid }
.verdict { margin: 10px 0 2px; font-size: 21px; font-weight: 600; line-height: 1.25 }
.muted, figcaption, th { color: #505b72; font-weight: 400 }
.verdict.long { font-size: 16px; line-height: 1.35 }
.caveat { margin-top: 5px; padding-left: 8px; border-left: 2px solid #b07400 }
.appendix { margin-top: 36px; break-before: page }
.chart { margin-top: 14px }
svg { display: block; width: 100%; fill: none; stroke-width: 1.2; stroke-linecap: round; stroke-linejoin: round }
svg text { fill: #505b72; font-size: 12px }
.rule { stroke: #dfe3ec; stroke-width: 1 }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 0 24px }
.views { gap: 8px; margin: 12px 0 4px }
figure { border: 1px solid #dfe3ec; border-radius: 6px; overflow: hidden }
figure, section { min-width: 0; break-inside: avoid }
figcaption { padding: 4px 8px 0 }
img { display: block; width: 100% }
table { width: 100%; border-collapse: collapse }
th, td { padding: 1px 10px 1px 0; text-align: left; vertical-align: top; overflow-wrap: normal }
pre, code { font: 12px/1.6 ui-monospace, monospace; white-space: pre-wrap }
footer { margin-top: 16px; font-size: 11px }
@media screen and (width < 600px) { .pair { display: block } }
@media print { body { margin: 0 auto; padding: 0; font-size: 10.5px } pre, code { font-size: 10px } .views { margin: 8px 9% 4px } h2 { margin-top: 9px; font-size: 11px } .verdict { font-size: 17px } }
`);

const paragraphs = (texts: readonly string[]) => texts.map((text) => html`<p class="muted">${text}</p>`);

const section = (title: string, ...contents: Content[]) => html`<section><h2>${title}</h2>${contents}</section>`;

const table = (heads: readonly string[], rows: readonly (readonly string[])[]) =>
  html`<table><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}</tr>${rows.map(
    (row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`,
  )}</table>`;

const numbers = (values: readonly number[], decimals = 6) => values.map((value) => signed(value, decimals)).join('  ');

function rotationSection({ reference, yours }: Axes, { rotation }: Comparison, offset: string): Markup {
  if (!rotation) return section('Transform', paragraphs(['No rotation relates the two sets.', offset]));
  const order = sequenceAxes(rotation.sequence).map((axis) => AXIS_LETTERS[axis]);
  const lock = rotation.gimbalLock ? ' At gimbal lock: the third angle is 0.' : '';
  return section(
    'Transform',
    html`<p><sup>${reference.name}</sup><i>q</i><sup>${yours.name}</sup>, <code>${rotation.name}</code>: ${rotation.turn}</p>`,
    html`<pre>s, x, y, z  ${numbers(rotation.quaternion)}\nEuler ${rotation.sequence}   ${numbers(rotation.eulerDeg, 4)}</pre>`,
    paragraphs([`Degrees, intrinsic, about ${order.join(', then ')}.${lock} ${offset}`]),
  );
}

const caveatsOf = (texts: readonly string[]) => texts.map((text) => html`<p class="caveat">${text}</p>`);

function findingsPart({ title, verdict, given, ranked, warnings, table: figures, chart }: Findings): Markup {
  const inputs = given.map(([label, text]) => html`<p class="muted">${label}</p><pre>${text}</pre>`);
  return html`<h1>${title}</h1>
<p class="verdict${verdict.length > 110 ? ' long' : ''}">${verdict}</p>
${caveatsOf(warnings)}
${figures && section(figures.title ?? 'Figures', table(figures.heads, figures.rows))}
${chart && chartFigure(chart)}
${ranked.length > 0 ? section('In detail', html`<ol>${ranked.map((item) => html`<li>${item}</li>`)}</ol>`) : ''}
${inputs.length > 0 ? section('Given', inputs) : ''}`;
}

const axesTitle = (vehicleTitle: string, { yours, reference }: Axes) =>
  `${vehicleTitle}: ${yours.name} against ${referenceTitle(reference)}`;

function axesPart({ vehicleTitle, setup, findings, caveats = [] }: Report, axes: Axes): Markup {
  const { reference, yours, declared, sequence, byLetter, builtIn, stills } = axes;
  const comparison = compareConventions(reference, yours, sequence);
  const signs = compareSigns(reference, yours, { byLetter });
  const lender = lenderOf(reference, builtIn);
  const offset = offsetText(comparison, reference, lender);
  const figures = stills.map(
    ({ caption, image }) =>
      html`<figure><figcaption>${caption}</figcaption><img alt="The vehicle with both sets of axes. ${caption}." src="${image}"></figure>`,
  );
  const key =
    stills.length > 0
      ? `${reference.name} is dashed and longer; ${yours.name} is solid.`
      : 'There are no views, since the browser had no WebGL.';
  const isOrthonormal = comparison.outcome !== 'invalid';
  const sections = [
    section(
      `Reference: ${referenceTitle(reference)}`,
      html`<p>${axesText(reference.axes)}</p>`,
      paragraphs([referenceNotes(reference).join(' ')]),
    ),
    section(
      `Your axes: ${yours.name}`,
      html`<p>${axesText(yours.axes)}</p><p class="muted">Declared as <code>${declared}</code></p>`,
      paragraphs([
        [
          ...yours.remarks,
          norm(yours.originM) > 0
            ? `Its origin is ${vectorText(yours.originM, 4)} m forward, right and down of the centre of mass.`
            : 'Its origin is the centre of mass.',
        ].join(' '),
      ]),
    ),
    section('Axis by axis', table(AXIS_TABLE_HEADS, comparison.rows.map(axisCells))),
    section(
      'Sign test',
      signs.rows.length > 0 ? table(SIGN_TABLE_HEADS, signs.rows.map(signCells)) : paragraphs([signs.verdict]),
    ),
    rotationSection(axes, comparison, offset),
    section(
      'Matrix',
      html`<pre>${comparison.matrix.map((row) => numbers(row)).join('\n')}</pre>`,
      isOrthonormal
        ? html`<p class="muted">v<sub>${yours.name}</sub> = C v<sub>${reference.name}</sub></p>`
        : paragraphs([IMPROPER_TEXT]),
    ),
  ];
  const warnings = new Set([...comparison.reasons, ...(lender ? [BORROWED_TEXT] : []), ...yours.warnings, ...caveats]);
  const title = axesTitle(vehicleTitle, axes);
  const head = findings
    ? html`<h2>The axes. ${title}</h2><p><strong>${verdictText(comparison)}</strong></p>`
    : html`<h1>${title}</h1><p class="verdict">${verdictText(comparison)}</p>`;
  return html`<div class="${findings ? 'appendix' : ''}">${head}
${paragraphs([`${signs.verdict} ${offset}`])}
${caveatsOf([...warnings])}
<div class="pair views">${figures}</div>
${paragraphs([setup ? `${key} ${setupText(setup)}` : key])}
${setup && paragraphs(featuresText(setup))}
<div class="pair">${sections}</div></div>`;
}

/** One file that needs nothing else: no script, no font and no address. */
export function reportHtml(report: Report): string {
  const { vehicleTitle, findings, axes, date } = report;
  const title = findings?.title ?? (axes ? axesTitle(vehicleTitle, axes) : vehicleTitle);
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${findings && findingsPart(findings)}
${axes && axesPart(report, axes)}
</main>
<footer class="muted">Made with Framescope on ${date}. Quaternions are right-hand and scalar first unless said otherwise, and turn the reference's axes onto yours (NASA CxP 70138, section 5).</footer>
</body>
</html>
`.source;
}
