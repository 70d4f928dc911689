import type { Quaternion } from '../../math/quaternion.ts';
import type { ScenarioInput } from '../../scenario/schema.ts';
import type { ToolSettings } from '../../view/tools/index.ts';
import type { CameraChoice } from '../../view/world-info.ts';

/** A choice's index, a vector's three parts, or presses of the turn buttons: ±1, ±2 and ±3 for X, Y and Z. */
export type Answer = readonly number[];

interface Verdict {
  readonly isRight: boolean;
  readonly feedback: string;
}

interface Table {
  readonly label: string;
  readonly heads?: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface WorkingStep {
  readonly text: string;
  readonly table?: Table;
  /** The vehicle's attitude from LVLH after this step, for the scene to show. */
  readonly attitude?: Quaternion;
}

type Vehicle = NonNullable<ScenarioInput['vehicles']>[number];
type Orbit = Omit<Extract<Vehicle['trajectory'], { type: 'elements' }>, 'type' | 'center' | 'frame'>;

/** One craft, in orbit about the Earth. */
export const scenarioWithCraft = (
  orbit: Orbit,
  craft: Pick<Vehicle, 'model' | 'attitude' | 'trailS'>,
): ScenarioInput => ({
  version: 1,
  title: 'Practice',
  epoch: '2021-06-10T10:00:00Z',
  vehicles: [
    {
      id: 'craft',
      title: 'Craft',
      trajectory: { type: 'elements', center: 'EARTH', frame: 'GCRF', ...orbit },
      ...craft,
    },
  ],
});

/** The scene of an exercise. Its scenario has one vehicle, `craft`, and is the same throughout. */
export interface Staging {
  readonly scenario: ScenarioInput;
  readonly view: {
    readonly focus: string;
    readonly viewFrame: string;
    readonly from: string;
    readonly to: string;
    readonly shown: readonly string[];
    readonly tools: ToolSettings;
  };
  readonly camera: CameraChoice;
  /** Seconds for each second, where time plays. */
  readonly rate?: number;
}

interface Progress {
  /** It has been answered or given up, so the truth may show. */
  readonly isOver: boolean;
  readonly answer?: Answer;
  /** Where the user's turns, or a step of the working, have put the vehicle. */
  readonly attitude?: Quaternion;
}

export interface Exercise {
  readonly question: string;
  readonly tables?: readonly Table[];
  /** What the picture shows, for whoever cannot see it, where the question needs it. */
  readonly pictureInWords?: string;
  readonly input:
    | { readonly type: 'choice'; readonly choices: readonly string[] }
    | { readonly type: 'vector' | 'turns'; readonly tolerance: string };
  readonly working: readonly WorkingStep[];
  grade(answer: Answer): Verdict;
  stage(progress: Progress): Staging;
}
