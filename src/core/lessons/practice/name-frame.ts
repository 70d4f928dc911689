import { fromEuler } from '../../math/euler.ts';
import { expressInA } from '../../math/quaternion.ts';
import { toRadians } from '../../math/units.ts';
import { mapVec3, UNIT_Z } from '../../math/vector.ts';
import { drawUntil } from './attitudes.ts';
import type { Dice } from './dice.ts';
import { type Exercise, scenarioWithCraft } from './exercise.ts';

interface Candidate {
  readonly id: string;
  readonly name: string;
  /** How the triad moves as a whole, and what its axes hold to. Each follows a name, or "The triad". */
  readonly motion: string;
  readonly axes: string;
}

const WITH_ORBIT = 'turns once in each orbit';
const STILL = 'keeps its directions among the stars';

// biome-ignore format: one line a frame
const ON_THE_CRAFT: readonly Candidate[] = [
  { id: 'craft/LVLH', name: 'LVLH', motion: WITH_ORBIT, axes: 'keeps Z toward the Earth’s centre, and Y against the orbit’s normal' },
  { id: 'craft/RSW', name: 'RSW', motion: WITH_ORBIT, axes: 'keeps X straight away from the Earth’s centre, and Z along the orbit’s normal' },
  { id: 'craft/NTW', name: 'NTW', motion: WITH_ORBIT, axes: 'keeps Y along the velocity, and Z along the orbit’s normal' },
  { id: 'craft/VNC', name: 'VNC', motion: WITH_ORBIT, axes: 'keeps X along the velocity, and Y along the orbit’s normal' },
  { id: 'craft/TOPODETIC', name: 'TOPODETIC', motion: 'swings from side to side of the track', axes: 'keeps X north, Y east and Z down' },
  { id: 'GCRF@craft', name: 'GCRF’s axes', motion: STILL, axes: 'keeps Z parallel to the Earth’s axis' },
];

// biome-ignore format: one line a frame
const AT_THE_CENTRE: readonly Candidate[] = [
  { id: 'GCRF', name: 'GCRF', motion: STILL, axes: 'keeps Z by the north pole, while the ground turns under X' },
  { id: 'ITRF', name: 'ITRF', motion: 'turns with the ground', axes: 'keeps Z through the north pole, and X on the Greenwich meridian' },
  { id: 'ECLIPTIC', name: 'ECLIPTIC', motion: STILL, axes: 'keeps Z 23.4° from the north pole, and X in the equator' },
  { id: 'craft/PQW', name: 'PQW', motion: STILL, axes: 'keeps Z along the orbit’s normal, and X toward its lowest point' },
];

/** These part only by the flight path angle, which is too little to judge by eye. */
const ALIKE = ['RSW', 'NTW'];

export function nameFrame(dice: Dice): Exercise {
  const family = dice.pick([ON_THE_CRAFT, ON_THE_CRAFT, AT_THE_CENTRE]);
  const choices = drawUntil(
    () => dice.shuffled(family).slice(0, 4),
    (drawn) => !ALIKE.every((alike) => drawn.some(({ name }) => name === alike)),
  );
  const truth = dice.pick(choices);
  // Inclined enough to part PQW from the ecliptic, and not so much that the track runs north.
  const orbit = {
    inclinationDeg: 40 + dice.below(11),
    nodeDeg: 90 + dice.below(181),
    periapsisDeg: dice.below(360),
    trueAnomalyDeg: dice.below(360),
  };
  // Near enough to the orbit's normal that the craft never goes behind the Earth.
  const toPlane = fromEuler('313', mapVec3([orbit.nodeDeg, orbit.inclinationDeg, 0], toRadians));
  const direction = expressInA(toPlane, [0.5, -0.4, 0.77]);
  const place = family === ON_THE_CRAFT ? 'rides on the craft' : 'stands at the Earth’s centre';
  const habits = ({ motion, axes }: Candidate) => `${motion}, and ${axes}`;
  return {
    question: `The triad marked “?” ${place}. Watch it against the stars as time plays. Which frame is it?`,
    pictureInWords: `The triad ${habits(truth)}.`,
    input: { type: 'choice', choices: choices.map(({ name }) => name) },
    working: [
      { text: `Watch it as a whole: it ${truth.motion}.` },
      { text: `Find what its axes hold to: it ${truth.axes}. That is ${truth.name}.` },
      ...choices
        .filter((other) => other !== truth)
        .map(({ name, axes }) => ({ text: `Not ${name}: that frame ${axes}.` })),
    ],
    grade: ([choice]) =>
      choices[choice] === truth
        ? { isRight: true, feedback: `It is ${truth.name}.` }
        : { isRight: false, feedback: `That frame ${habits(choices[choice])}. This one is ${truth.name}.` },
    stage: ({ isOver }) => ({
      scenario: scenarioWithCraft(
        { semiMajorAxisKm: 14_000, eccentricity: 0.2, ...orbit },
        // On none of the choices' axes, so that the model is no hint.
        { model: 'generic', attitude: { type: 'euler', reference: 'GCRF', sequence: '321', anglesDeg: [40, 35, 50] } },
      ),
      view: {
        focus: 'EARTH',
        viewFrame: 'GCRF',
        from: 'ICRF',
        to: isOver ? truth.id : 'craft/BODY',
        shown: isOver ? [truth.id] : [],
        tools: {
          marks: { frame: truth.id, triads: isOver ? [] : [{ label: '?', bold: true }], pole: true },
          ...(isOver && family === ON_THE_CRAFT && { definition: {} }),
        },
      },
      camera: { direction, up: UNIT_Z, distanceM: family === ON_THE_CRAFT ? 78e6 : 66e6 },
      rate: 600,
    }),
  };
}
