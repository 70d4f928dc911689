import { InputError } from '../../errors.ts';
import { fromList, normalize, type Quaternion } from '../../math/quaternion.ts';
import { roundToDigits } from '../../math/units.ts';
import { type Outcome, outcomeOf } from '../../outcome.ts';
import { readNumbers } from '../pasted-numbers.ts';
import { type RotationChoices, type RotationForm, readRotation } from '../read-rotation.ts';
import { type QuaternionStyle, readAs } from '../readings.ts';
import { LONGEST_LINE } from './lines.ts';

/** A line's rotation before an order and a direction are chosen, so that they can be chosen later. */
export interface Written {
  /** Taken as scalar first, and from the reference to the body. */
  readonly quaternion: Quaternion;
  /** Four numbers with no labels, whose scalar may be first or last. */
  readonly isBare: boolean;
}

export interface LineRotation extends Written {
  readonly form: RotationForm;
  readonly warning?: string;
}

export type LineChoices = Omit<RotationChoices, keyof QuaternionStyle>;

export interface Junk {
  readonly line: string;
  readonly reason: string;
}

const SHOWN_JUNK = 200;
export const junkOf = (line: string, reason: string): Junk => ({ line: line.slice(0, SHOWN_JUNK), reason });

export const attitudeOf = ({ quaternion: { s, v }, isBare }: Written, style: QuaternionStyle): Quaternion =>
  readAs([s, ...v], isBare ? style : { ...style, order: 'scalar-first' });

const ROTATION_WORD =
  /^(?:q\w*|e[0-3]|[xyz]{3}|ypr|rpy|phi|theta|psi|att|(?:deg|rad|rot|attitude|orient)\w*)$|quat|euler|roll|pitch|yaw|heading|axis|axang|angle|matrix|dcm|array/;
/** Control characters that are not spaces, and bytes that could not be decoded. A C string may end in a zero. */
const NOT_TEXT = /(?!\s|\0+$)[\p{Cc}\uFFFD]/u;
const OTHER_WORD = /^(?:err|warn|fail|boot|temp|batt|volt|acc|gyr|mag|cal|ver|press|gps)/;

/** A device also prints banners and other readings, and "battery 3.7 V, 21 C, 80 %" has three numbers too. */
function namesSomethingElse(line: string): boolean {
  const { words } = readNumbers(line);
  if (words.some((word) => ROTATION_WORD.test(word))) return false;
  // One word may be a variable's name, or the device's.
  return words.some((word) => OTHER_WORD.test(word)) || words.filter((word) => word.length > 1).length > 2;
}

function fromFourNumbers([a, b, c, d]: readonly number[]): LineRotation {
  const length = Math.hypot(a, b, c, d);
  if (!(length < 1e100)) throw new InputError('Its numbers are too large for a rotation.');
  if (length < 1e-100) throw new InputError('A zero quaternion is no rotation.');
  const warning = `The quaternion has length ${roundToDigits(length, 6)}, not 1, and was normalized.`;
  const quaternion = normalize(fromList([a, b, c, d]));
  return { quaternion, isBare: true, form: 'quaternion', ...(Math.abs(length - 1) > 1e-3 && { warning }) };
}

function fromText(text: string, { form, sequence, angleUnit, yUp }: LineChoices): LineRotation {
  const read = readRotation(text, { form, sequence, angleUnit, yUp });
  return { quaternion: read.quaternion, isBare: Boolean(read.readings), form: read.form, warning: read.warnings[0] };
}

/** An object's other fields, such as a time, are left alone. */
function fromJson(line: string, choices: LineChoices): LineRotation | undefined {
  let quaternion: unknown;
  try {
    ({ quaternion } = JSON.parse(line));
  } catch {
    throw new InputError('It is not whole JSON.');
  }
  if (quaternion === undefined) return undefined;
  if (choices.form && choices.form !== 'quaternion') throw new InputError('It is a quaternion, not the form chosen.');
  if (!Array.isArray(quaternion)) return fromText(JSON.stringify(quaternion), { form: 'quaternion' });
  if (quaternion.length === 4 && quaternion.every((part) => typeof part === 'number'))
    return fromFourNumbers(quaternion);
  throw new InputError('A quaternion has four numbers.');
}

/** `{"quaternion": [s, x, y, z]}`, or any rotation that `readRotation` reads. */
export function readLine(line: string, choices: LineChoices = {}): Outcome<LineRotation> {
  if (line.length > LONGEST_LINE) return { error: `It is longer than ${LONGEST_LINE} characters.` };
  // Noise on a wire often has three or four digits in it.
  if (NOT_TEXT.test(line)) return { error: 'It is not text. If it comes from a serial port, check the baud rate.' };
  if (!/\d/.test(line)) return { error: 'It has no numbers.' };
  return outcomeOf(() => {
    const named = /^\s*\{\s*"/.test(line) ? fromJson(line, choices) : undefined;
    if (named) return named;
    if (namesSomethingElse(line)) throw new InputError('Its words name no rotation.');
    return fromText(line, choices);
  });
}

const LINES_TO_SETTLE = 10;
const LINES_TO_CHANGE = 3;

/** Keeps a steady stream to its form: a quaternion that lost a number on the wire would pass for Euler angles. */
export class FormGuard {
  private settled?: RotationForm;
  private last?: RotationForm;
  private run = 0;

  accepts(form: RotationForm): boolean {
    this.run = form === this.last ? this.run + 1 : 1;
    this.last = form;
    if (this.run >= (this.settled ? LINES_TO_CHANGE : LINES_TO_SETTLE)) this.settled = form;
    return (this.settled ?? form) === form;
  }
}
