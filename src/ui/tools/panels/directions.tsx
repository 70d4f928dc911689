import { useState } from 'react';
import { toDegrees } from '../../../core/math/units.ts';
import type { Target } from '../../../core/view/tools/arrows.ts';
import {
  AXIS_TARGETS,
  distinctTargets,
  targetId,
  targetLabel,
  USUAL_TARGETS,
  withTarget,
} from '../../../core/view/tools/arrows.ts';
import type { ToolSettings } from '../../../core/view/tools/index.ts';
import { usePreferences } from '../../../state/preferences.ts';
import { adjustTool, useView } from '../../../state/view/view.ts';
import { useWorld } from '../../../state/view/world.ts';
import { angleScale, angleText, listText, NO_VALUE, oneLine, signed, withUnit } from '../../format.ts';
import { AXIS_HEADS } from '../../kit/axes.tsx';
import { Chip, Labelled } from '../../kit/fields.tsx';
import { FieldRow, NumberField } from '../../kit/NumberField.tsx';
import { Numbers } from '../../kit/Numbers.tsx';
import { Select } from '../../kit/Select.tsx';
import { Plottable } from '../../plot/PlotButton.tsx';
import { FrameField } from '../FrameField.tsx';
import type { ToolPanel } from '../panel.ts';
import type { ResultOf } from '../results.tsx';
import { CopyResult, Result } from '../results.tsx';

const SKY = ' sky';

const set = (change: Partial<ToolSettings['directions']>) => adjustTool('directions', change);

function lightText({ origin, light: { value, error } }: ResultOf<'directions'>): string {
  if (!value) return `The sunlight is unknown. ${error}`;
  const place = origin === useView.getState().to ? 'B’s origin' : `The origin of ${origin}`;
  if (value.sunlit === 1) return `${place} is in full sunlight.`;
  if (value.sunlit === 0) return `${place} is in the shadow of ${value.shadowOf}.`;
  return `${place} sees ${(100 * value.sunlit).toFixed(1)}% of the Sun, past ${value.shadowOf}.`;
}

function Readings(result: ResultOf<'directions'>) {
  const preferences = usePreferences();
  const scale = angleScale([Math.PI], preferences);
  return (
    <div className="stack tight tool-result">
      {result.readings.map(({ id, label, value, error }, index) => (
        <Plottable key={id} of={['directions', id]} what={label}>
          <p className="row spread fine">
            {label}
            {value && (
              <span className="muted">
                round{' '}
                <span className="mono plain">
                  {value.aroundRad === undefined ? NO_VALUE : withUnit(value.aroundRad, scale)}
                </span>
                , up <span className="mono plain">{withUnit(value.upRad, scale)}</span>
              </span>
            )}
          </p>
          {value ? (
            <Numbers
              label={label}
              heads={index === 0 ? AXIS_HEADS : undefined}
              rows={[value.direction.map((part) => signed(part, preferences.digits))]}
            />
          ) : (
            <p className="muted fine">{error}</p>
          )}
        </Plottable>
      ))}
      <Plottable of={['directions', 'sunlit']} what="the sunlight">
        <p className="fine">{lightText(result)}</p>
      </Plottable>
    </div>
  );
}

function SkyInput({ onAdd }: { onAdd(aim: Target): void }) {
  const [aim, setAim] = useState({ raDeg: 0, decDeg: 0 });
  return (
    <FieldRow>
      <NumberField
        label="Right ascension"
        unit="°"
        min={-360}
        max={360}
        value={aim.raDeg}
        onChange={(raDeg) => setAim({ ...aim, raDeg })}
      />
      <NumberField
        label="Declination"
        unit="°"
        min={-90}
        max={90}
        value={aim.decDeg}
        onChange={(decDeg) => setAim({ ...aim, decDeg })}
      />
      <button type="button" className="button" style={{ alignSelf: 'end' }} onClick={() => onAdd(aim)}>
        Add
      </button>
    </FieldRow>
  );
}

function Controls() {
  const { arrows = [], origin, frame, between } = useView((view) => view.tools.directions) ?? {};
  const to = useView((view) => view.to);
  const holders = useWorld((world) => world.info?.holders) ?? [];
  const preferences = usePreferences();
  const [addsSky, setAddsSky] = useState(false);
  const titleOf = (aim: Target) => targetLabel(aim, (name) => holders.find(({ id }) => id === name)?.title);
  const toggle = (aim: Target, on: boolean) => set({ arrows: withTarget(arrows, aim, on) });
  const ends = distinctTargets([...arrows, ...AXIS_TARGETS.keys(), ...(between ?? [])]);
  const endOptions = ends.map((aim) => [targetId(aim), titleOf(aim)] as const);
  const endOf = (key: string) => ends.find((aim) => targetId(aim) === key);
  return (
    <>
      <div className="row wrap tool-chips">
        {distinctTargets([...USUAL_TARGETS.keys(), ...arrows]).map((aim) => (
          <Chip
            key={targetId(aim)}
            label={titleOf(aim)}
            on={arrows.some((other) => targetId(other) === targetId(aim))}
            onChange={(on) => toggle(aim, on)}
          />
        ))}
      </div>
      <Result of="directions">{(result) => <Readings {...result} />}</Result>
      <div className="two-columns">
        <Labelled label="Angle from">
          <Select
            value={between ? targetId(between[0]) : ''}
            options={[['', 'None'], ...endOptions]}
            onChange={(key) => {
              const first = endOf(key);
              set({ between: first ? [first, between?.[1] ?? 'B+Z'] : undefined });
            }}
          />
        </Labelled>
        {between && (
          <Labelled label="To">
            <Select
              value={targetId(between[1])}
              options={endOptions}
              onChange={(key) => set({ between: [between[0], endOf(key) ?? 'B+Z'] })}
            />
          </Labelled>
        )}
      </div>
      <Result of="directions">
        {({ angle }) =>
          angle && (
            <Plottable of={['directions', 'between']} what="the angle between them">
              <p className="row spread fine" data-testid="angle-between">
                {angle.error ?? 'The angle between them'}
                {angle.value !== undefined && <span className="mono">{angleText(angle.value, preferences)}</span>}
              </p>
            </Plottable>
          )
        }
      </Result>
      <div className="two-columns">
        <FrameField
          label="From the origin of"
          value={origin ?? to}
          onChange={(id) => set({ origin: id === to ? undefined : id })}
        />
        <FrameField label="Read in" value={frame ?? to} onChange={(id) => set({ frame: id === to ? undefined : id })} />
      </div>
      <Labelled label="Add an arrow to">
        <Select<string>
          value=""
          options={[
            ['', 'Choose…'],
            [SKY, 'A point of the sky…'],
            ...holders.map(({ id, title }) => [id, title] as const),
          ]}
          onChange={(id) => (id === SKY ? setAddsSky(true) : id && toggle(id, true))}
        />
      </Labelled>
      {addsSky && (
        <SkyInput
          onAdd={(aim) => {
            toggle(aim, true);
            setAddsSky(false);
          }}
        />
      )}
      <p className="muted fine">
        Geometric: no light time, aberration or air. “Round” is from X toward Y, and “up” is toward Z.
      </p>
    </>
  );
}

const copiedLines = (result: ResultOf<'directions'>) => [
  `# Geometric unit vectors from the origin of ${result.origin}, in ${result.frame}.`,
  ...result.readings.flatMap(({ label, value }, index) =>
    value ? `direction_${index + 1} = ${listText(value.direction)}  # ${oneLine(label)}` : [],
  ),
  ...(result.angle?.value === undefined ? [] : [`angle_deg = ${toDegrees(result.angle.value)}`]),
  ...(result.light.value ? [`sunlit = ${result.light.value.sunlit}`] : []),
];

export default {
  Controls,
  Actions: () => <CopyResult of="directions" what="the directions" lines={copiedLines} />,
  firstSettings: (last) => last ?? { arrows: ['SUN', 'nadir'] },
} satisfies ToolPanel<'directions'>;
