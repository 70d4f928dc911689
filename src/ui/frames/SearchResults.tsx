import type { StandardName } from '../../core/tree/standards.ts';
import type { WorldInfo } from '../../core/view/world-info.ts';
import { Elsewhere } from './Elsewhere.tsx';
import { FrameRow } from './FrameRow.tsx';
import { offersFor } from './offers.ts';
import { matchDetail, searchFrames } from './search.ts';

const MOST_RESULTS = 200;

export function SearchResults({ info, text, standard }: { info: WorldInfo; text: string; standard?: StandardName }) {
  const here = searchFrames(info, text, standard);
  const offers = offersFor(info, text);
  return (
    <div className="stack">
      {offers.map(({ label, show }) => (
        <button key={label} type="button" className="button" onClick={show}>
          {label}
        </button>
      ))}
      {here.length > 0 && (
        <ul aria-label="Frames found">
          {here.slice(0, MOST_RESULTS).map((match) => (
            <FrameRow key={match.id} id={match.id} name={match.id} detail={matchDetail(match)} />
          ))}
        </ul>
      )}
      {here.length > MOST_RESULTS && (
        <p className="muted">And {here.length - MOST_RESULTS} more. Type more to narrow them.</p>
      )}
      {(here.length > 0 || offers.length === 0) && <Elsewhere here={here} text={text} standard={standard} />}
    </div>
  );
}
