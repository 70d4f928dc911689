import type { ReactNode } from 'react';
import { useMemo, useState } from 'react';
import type { FrameInfo } from '../../core/query/frame-info.ts';
import { STANDARDS, type StandardName } from '../../core/tree/standards.ts';
import { chooseFrame } from '../../state/choose-frame.ts';
import { useView } from '../../state/view/view.ts';
import { useWorld } from '../../state/view/world.ts';
import { GuideLink } from '../kit/GuideLink.tsx';
import { type Option, Select } from '../kit/Select.tsx';
import { FirstFrames } from './FirstFrames.tsx';
import { FrameGroup } from './FrameGroup.tsx';
import { offersFor } from './offers.ts';
import { SearchResults } from './SearchResults.tsx';
import { searchFrames } from './search.ts';
import './frames.css';

export const SEARCH_FIELD_ID = 'frame-search';

const STANDARD_OPTIONS: Option<StandardName | ''>[] = [
  ['', 'All standards'],
  ...Object.entries(STANDARDS).map(([name, { short }]) => [name as StandardName, short] as const),
];

const NATURAL_ORDER = [
  'Earth',
  'Moon',
  'Mars',
  'Other planets',
  'Moons and small bodies',
  'Three-body',
  'Solar system',
];

/** The scenario's own groups come first, as it lists them. Two vehicles may share a title, but not an owner. */
function groupFrames(frames: readonly FrameInfo[]): [key: string, frames: FrameInfo[]][] {
  const groups = new Map<string, FrameInfo[]>();
  for (const frame of frames) {
    const key = `${frame.owner ?? ''}/${frame.group}`;
    groups.set(key, [...(groups.get(key) ?? []), frame]);
  }
  const order = ([first]: FrameInfo[]) => (first.owner ? -1 : NATURAL_ORDER.indexOf(first.group));
  return [...groups].sort(([, a], [, b]) => order(a) - order(b));
}

/** `children` stand above the groups, except during a search. */
export function FrameList({ children }: { children?: ReactNode }) {
  const info = useWorld((world) => world.info);
  const scenarioName = useWorld((world) => world.source?.name);
  const [text, setText] = useState('');
  const [standard, setStandard] = useState<StandardName | ''>('');
  const groups = useMemo(() => groupFrames(info?.frames ?? []), [info]);
  const chooseFirstFound = () => {
    if (!info || !text.trim()) return;
    const [[offer], [frame]] = [offersFor(info, text), searchFrames(info, text, standard || undefined)];
    if (offer) offer.show();
    else if (frame) chooseFrame(frame.id);
  };
  const show = (shown: readonly string[]) => useView.setState({ shown });
  return (
    <>
      <div className="stack frame-filters">
        <input
          id={SEARCH_FIELD_ID}
          className="field"
          type="search"
          aria-label="Search frames"
          placeholder="Search frames, aliases, sections"
          autoComplete="off"
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={({ key }) => key === 'Enter' && chooseFirstFound()}
        />
        <div className="row">
          <Select
            aria-label="Standard"
            className="small grow"
            value={standard}
            options={STANDARD_OPTIONS}
            onChange={setStandard}
          />
          <button
            type="button"
            className="button small quiet"
            title="Show every triad"
            onClick={() => show(info?.frames.map(({ id }) => id) ?? [])}
          >
            All
          </button>
          <button type="button" className="button small quiet" title="Hide every triad" onClick={() => show([])}>
            None
          </button>
        </div>
      </div>
      {info && (text.trim() || standard) ? (
        <SearchResults info={info} text={text} standard={standard || undefined} />
      ) : (
        <>
          <div className="stack tight first-frames-block">
            <div className="row spread">
              <h2 className="heading">Watch a frame turn</h2>
              <GuideLink to="look-at-a-frame" />
            </div>
            <FirstFrames />
          </div>
          {children}
          {groups.map(([key, frames]) => (
            <FrameGroup key={`${scenarioName} ${key}`} title={frames[0].group} frames={frames} />
          ))}
        </>
      )}
    </>
  );
}
