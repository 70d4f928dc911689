import { conjugate, IDENTITY, multiply, type Quaternion, separationRad } from '../../../math/quaternion.ts';
import { roundToDigits, SECONDS_PER_DAY, toDegrees, toRadians } from '../../../math/units.ts';
import { norm } from '../../../math/vector.ts';
import type { QuaternionStyle } from '../../readings.ts';
import { RELABELLINGS } from '../../slips.ts';
import { angleText, turnText } from '../../words.ts';
import { type Fit, SIGNIFICANT } from './fit.ts';

/** What the observed log is taken to be, until a slip is found. */
export interface Claim {
  readonly style: QuaternionStyle;
  readonly referenceId: string;
  /** Gives the date's GPS less UTC, and the like. */
  readonly taiMinusUtcS: number;
}

export interface Slip {
  readonly name: 'scalar-last' | 'scalar-first' | 'conjugate' | 'reference-frame' | 'mounting' | 'clock-offset';
  readonly words: string;
  /** Slips that people make count 1, and figures that could be anything count more. */
  readonly weight: number;
}

/** A mounting under 2″ is none, however sure it is. */
const LEAST_MOUNTING_RAD = 1e-5;
/** Within this of square, a mounting is told as quarter turns and what is left. */
const NEAR_SQUARE_RAD = toRadians(10);
const LEAST_OFFSET_S = 1e-4;
/** A named offset may be this far from the one found, for the latency that real logs have. */
const NEAR_NAMED_S = 0.1;
/** GPS less UTC and TAI less GPS are only a second apart. */
const MOST_NAMED_ERROR_S = 0.25;

/** With the decimals that its error leaves, up to `most`. */
export function figureText(value: number, error: number, most = 4): string {
  const decimals = Math.max(0, Math.min(most, Math.floor(-Math.log10(SIGNIFICANT * error)) + 1));
  return value.toFixed(decimals).replace('-', '−');
}

const plain = (turn: Quaternion) => turnText(turn).replace(/^\+/, '');

function mountingWords(mounting: Quaternion, errorRad: number): { words: string; weight: number } | undefined {
  const isNone = (angleRad: number) => angleRad <= Math.max(LEAST_MOUNTING_RAD, SIGNIFICANT * errorRad);
  const { square, turn } = restOfMounting(mounting) ?? {};
  if (!turn) return { words: `mounted ${plain(mounting)}`, weight: 3 };
  const restRad = separationRad(IDENTITY, turn);
  if (isNone(restRad)) return square && { words: `mounted ${plain(square)}`, weight: 1 };
  const rest = angleText(roundToDigits(toDegrees(restRad), restRad < toRadians(1) ? 2 : 3));
  const weight = restRad < toRadians(2) ? 0.5 : 1.5;
  if (!square) return { words: `mounted ${rest} off`, weight };
  return { words: `mounted ${plain(square)}, plus ${rest}`, weight: 1 + weight };
}

/** A mounting that is near square, as its quarter turns, if it has any, and the small turn that follows them. */
export function restOfMounting(mounting: Quaternion): { square?: Quaternion; turn: Quaternion } | undefined {
  const square = [IDENTITY, ...RELABELLINGS].find((each) => separationRad(each, mounting) <= NEAR_SQUARE_RAD);
  return square && { square: square === IDENTITY ? undefined : square, turn: multiply(conjugate(square), mounting) };
}

function nameOfOffset(offsetS: number, errorS: number, { taiMinusUtcS }: Claim): string | undefined {
  const isNear = (namedS: number) =>
    Math.abs(offsetS - namedS) <= Math.max(NEAR_NAMED_S, Math.min(0.4, SIGNIFICANT * errorS));
  const aheadS = Object.entries({ UTC: 0, GPS: taiMinusUtcS - 19, TAI: taiMinusUtcS, TT: taiMinusUtcS + 32.184 });
  for (const [truth, truthS] of aheadS) {
    for (const [stamp, stampS] of aheadS)
      if (stampS !== truthS && errorS <= MOST_NAMED_ERROR_S && isNear(stampS - truthS)) return `${stamp} less ${truth}`;
  }
  const [days, hours] = [Math.round(offsetS / SECONDS_PER_DAY), Math.round(offsetS / 900) / 4];
  if (days !== 0 && isNear(days * SECONDS_PER_DAY)) return Math.abs(days) === 1 ? 'a day' : `${Math.abs(days)} days`;
  return Math.abs(hours) >= 1 && Math.abs(hours) <= 14 && isNear(hours * 3600)
    ? `${Math.abs(hours)} h, as of a time zone`
    : undefined;
}

function offsetWords(offsetS: number, errorS: number, claim: Claim): { words: string; weight: number } | undefined {
  if (Math.abs(offsetS) <= Math.max(LEAST_OFFSET_S, Number.isFinite(errorS) ? SIGNIFICANT * errorS : 0))
    return undefined;
  const name = Number.isFinite(errorS) ? nameOfOffset(offsetS, errorS, claim) : undefined;
  const size = figureText(
    Math.abs(offsetS),
    errorS,
    name || Math.abs(offsetS) >= 100 ? 1 : Math.abs(offsetS) >= 0.01 ? 3 : 4,
  );
  const words = `${size} s ${offsetS > 0 ? 'late' : 'early'}${name ? `, which is ${name}` : ''}`;
  // An offset that the motion cannot tell is a last resort, for logs whose stamps do not meet.
  if (!Number.isFinite(errorS)) return { words, weight: 10 };
  return { words, weight: name || Math.abs(offsetS) < 1 ? 1 : 2 };
}

export function slipsOf(fit: Fit, claim: Claim): Slip[] {
  const { style, frame } = fit;
  const mounting = mountingWords(fit.mounting, norm(fit.mountingErrorRad));
  const offset = offsetWords(fit.offsetS, fit.offsetErrorS, claim);
  const from =
    frame.id ?? `a fixed frame that lies ${frame.fixed && plain(conjugate(frame.fixed))} from ${claim.referenceId}`;
  const slips: (Slip | false | undefined)[] = [
    style.order !== claim.style.order && { name: style.order, words: style.order.replace('-', ' '), weight: 1 },
    style.direction !== claim.style.direction && { name: 'conjugate', words: 'conjugated', weight: 1 },
    frame.id !== claim.referenceId && {
      name: 'reference-frame',
      words: `measured from ${from}${frame.id ? `, not ${claim.referenceId}` : ''}`,
      weight: frame.id ? 1.25 : 3,
    },
    mounting && { name: 'mounting', ...mounting },
    offset && { name: 'clock-offset', ...offset },
  ];
  return slips.filter((slip) => typeof slip === 'object');
}

/** "scalar last and conjugated; mounted 90° about Z, plus 0.29°; 18.0 s late, which is GPS less UTC" */
export function slipsText(slips: readonly Slip[]): string {
  const isOfNumbers = ({ name }: Slip) => name.startsWith('scalar') || name === 'conjugate';
  const ofNumbers = slips.filter(isOfNumbers).map(({ words }) => words);
  const others = slips.filter((slip) => !isOfNumbers(slip)).map(({ words }) => words);
  return [ofNumbers.join(' and '), ...others].filter(Boolean).join('; ') || 'no slip';
}
