import { Eye, Pencil, Plus } from 'lucide-react';
import { useShallow } from 'zustand/shallow';
import { toDegrees } from '../../../core/math/units.ts';
import { MOST_SENSORS_SHOWN } from '../../../core/view/tools/sensor-limits.ts';
import { usePreferences } from '../../../state/preferences.ts';
import { adjustTool } from '../../../state/view/view.ts';
import { useShot, useWorld } from '../../../state/view/world.ts';
import { openEditorAt } from '../../editor/drafts.ts';
import { angleScale, lengthScale, listText, oneLine, withUnit } from '../../format.ts';
import { Chip } from '../../kit/fields.tsx';
import { IconButton } from '../../kit/IconButton.tsx';
import { Numbers } from '../../kit/Numbers.tsx';
import { Select } from '../../kit/Select.tsx';
import { Plottable } from '../../plot/PlotButton.tsx';
import type { ToolPanel } from '../panel.ts';
import { CopyResult, Result, type ResultOf } from '../results.tsx';

type Reading = ResultOf<'sensors'>['readings'][number];

/** Beyond this many, the sensors that are off go in a menu. */
const MOST_CHIPS = 8;

function Aim({ id, title: name, value: aim, error }: Reading) {
  const preferences = usePreferences();
  if (!aim) return <p className="muted fine">{error}</p>;
  const { end, body, depthKm } = aim;
  if (depthKm) {
    const depth = withUnit(depthKm, lengthScale([depthKm], preferences)).replace('+', '');
    return (
      <p className="muted fine">
        It is {depth} under the ellipsoid of {body}. With no terrain, it has no footprint.
      </p>
    );
  }
  if (!end) return <p className="muted fine">The boresight meets no body: it looks away from {body}.</p>;
  const { latRad, lonRad, rangeKm, heightKm } = end;
  const title =
    heightKm === undefined ? `The boresight meets ${body} at` : `The boresight misses ${body}, and is lowest at`;
  const angle = angleScale([Math.PI], preferences);
  const lengthKm = heightKm ?? rangeKm;
  const length = lengthScale([lengthKm], preferences);
  const place = latRad === undefined || lonRad === undefined ? [] : [latRad, lonRad];
  return (
    <Plottable
      of={['sensors', `${id}-${heightKm === undefined ? 'boresight' : 'tangent'}`]}
      what={`the boresight of ${name}`}
    >
      <p className="muted fine">{title}</p>
      <Numbers
        label={title}
        heads={[...(place.length > 0 ? ['latitude', 'longitude'] : []), heightKm === undefined ? 'range' : 'height']}
        rows={[
          [
            ...place.map((part) => withUnit(part, angle)),
            withUnit(lengthKm, { ...length, decimals: Math.max(0, length.decimals - 1) }),
          ],
        ]}
      />
    </Plottable>
  );
}

function Clearances({ id, title: name, clearances }: Reading) {
  const scale = angleScale([Math.PI], usePreferences());
  const rows = clearances.map(({ body, title, value, error }) => (
    <p key={body} className="row spread fine" data-violated={value !== undefined && value < 0}>
      {value === undefined ? `${title}: ${error}` : `${title} ${value < 0 ? 'inside, by' : 'clear by'}`}
      {value !== undefined && <span className="mono">{withUnit(Math.abs(value), scale).replace('+', '')}</span>}
    </p>
  ));
  return (
    <Plottable of={['sensors', `${id}-keep-out`]} what={`the clearances of ${name}`}>
      <p className="muted fine">Kept out</p>
      {rows}
    </Plottable>
  );
}

function Readings({ readings, warnings, through }: ResultOf<'sensors'>) {
  const own = useWorld((world) => world.info?.scenario.sensors);
  const remarks = new Set(readings.flatMap(({ remark }) => remark ?? []));
  return (
    <>
      {readings.map((reading) => {
        const { id, title, frame, clearances, value } = reading;
        return (
          <div key={id} className="tool-result" data-sensor={id}>
            <div className="row sensor-head">
              <span className="frame-id grow" title={frame && `In ${frame}`}>
                {title}
              </span>
              {own?.some((sensor) => sensor.id === id) && (
                <IconButton
                  label={`Edit ${title}`}
                  icon={Pencil}
                  className="quiet small"
                  onClick={() => openEditorAt({ kind: 'sensors', name: id })}
                />
              )}
              <button
                type="button"
                className="button small"
                aria-label={`Look through ${title}`}
                aria-pressed={id === through}
                disabled={!value && id !== through}
                onClick={() => adjustTool('sensors', { through: id === through ? undefined : id })}
              >
                <Eye />
                Look through
              </button>
            </div>
            {clearances.length > 0 && value ? <Clearances {...reading} /> : <Aim {...reading} />}
          </div>
        );
      })}
      {warnings.map((warning) => (
        <p key={warning} className="callout fine">
          {warning}
        </p>
      ))}
      {[...remarks].map((remark) => (
        <p key={remark} className="muted fine">
          {remark}
        </p>
      ))}
    </>
  );
}

/** Texts alone, so that the switches are not drawn again as time plays. */
const useTexts = (pick: (result: ResultOf<'sensors'>) => readonly string[]) =>
  useShot(useShallow(({ shot }) => (shot?.tools.sensors?.value ? pick(shot.tools.sensors.value) : [])));

function Switches() {
  const ids = useTexts(({ all }) => all.map(({ id }) => id));
  const titles = useTexts(({ all }) => all.map(({ title }) => title));
  const shown = useTexts(({ readings }) => readings.map(({ id }) => id));
  const [through] = useTexts((result) => (result.through ? [result.through] : []));
  const toggle = (id: string, on: boolean) =>
    adjustTool('sensors', {
      shown: on ? [...shown, id].slice(-MOST_SENSORS_SHOWN) : shown.filter((other) => other !== id),
      through: id === through ? undefined : through,
    });
  const titleOf = (id: string) => titles[ids.indexOf(id)] ?? id;
  const chips = new Set([...(ids.length > MOST_CHIPS ? [] : ids), ...shown]);
  const rest = ids.filter((id) => !chips.has(id));
  return (
    <div className="row wrap tool-chips sensor-chips">
      {[...chips].map((id) => (
        <Chip key={id} label={titleOf(id)} on={shown.includes(id)} onChange={(on) => toggle(id, on)} />
      ))}
      {rest.length > 0 && (
        <Select<string>
          aria-label="Show another sensor"
          className="small"
          value=""
          options={[['', `${rest.length} more`], ...rest.map((id) => [id, titleOf(id)] as const)]}
          onChange={(id) => id && toggle(id, true)}
        />
      )}
      <button type="button" className="button small" onClick={() => openEditorAt({ kind: 'sensors' })}>
        <Plus />
        Add a sensor
      </button>
      {chips.size + rest.length === 0 && (
        <p className="muted fine">There are none yet. An instrument kernel brings its own.</p>
      )}
    </div>
  );
}

const Controls = () => (
  <>
    <Switches />
    <Result of="sensors">{(result) => <Readings {...result} />}</Result>
    <p className="muted fine">
      Geometric, on the ellipsoid: no light time, aberration, air or terrain. A body counts against a keep-out even
      while another hides it.
    </p>
  </>
);

const copiedLines = ({ readings }: ResultOf<'sensors'>) =>
  readings.flatMap(({ title, value, clearances }, index) => {
    const { latRad, lonRad, rangeKm, heightKm } = value?.end ?? {};
    const name = `sensor_${index + 1}`;
    const place = latRad === undefined || lonRad === undefined ? [] : [latRad, lonRad].map(toDegrees);
    return [
      `# ${oneLine(title)}, geometric.`,
      ...(place.length > 0
        ? [`${name}_${heightKm === undefined ? 'boresight' : 'tangent'}_lat_lon_deg = ${listText(place)}`]
        : []),
      ...(rangeKm === undefined ? [] : [`${name}_range_km = ${rangeKm}`]),
      ...(heightKm === undefined ? [] : [`${name}_tangent_height_km = ${heightKm}`]),
      ...clearances.flatMap(({ body, value: angleRad }) =>
        angleRad === undefined
          ? []
          : `${name}_clear_of_${body.toLowerCase().replace(/\W/g, '_')}_deg = ${toDegrees(angleRad)}`,
      ),
    ];
  });

export default {
  Controls,
  Actions: () => <CopyResult of="sensors" what="the sensors' numbers" lines={copiedLines} />,
  firstSettings: (last) => ({ shown: last?.shown }),
} satisfies ToolPanel<'sensors'>;
