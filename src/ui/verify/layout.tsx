import { CircleCheck, CircleHelp, EqualNot, House, TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { listed } from '../../core/formats/text.ts';
import { AXIS_LETTERS } from '../../core/math/vector.ts';
import { sendCameraHome, showTile, type TileView, useTiles } from '../../scene/verify/tiles.ts';
import { WEBGL_WORKS } from '../../scene/webgl.ts';
import type { FileMark } from '../../state/verify/file-mark.ts';
import { useLacking } from '../../state/verify/lacking.ts';
import { useVerify } from '../../state/verify/settings.ts';
import { AXIS_CLASSES } from '../kit/axes.tsx';
import { GuideLink } from '../kit/GuideLink.tsx';
import { IconButton } from '../kit/IconButton.tsx';
import { LinkNotice } from './LinkNotice.tsx';

const TONE_ICONS = { agrees: CircleCheck, differs: EqualNot, fault: TriangleAlert, open: CircleHelp };

export interface Verdict {
  readonly tone: keyof typeof TONE_ICONS;
  readonly text: string;
  /** A second, quieter line. */
  readonly more?: string;
}

interface TaskLayoutProps {
  readonly verdict: Verdict;
  /** An answer to newer inputs is on its way. */
  readonly isPending?: boolean;
  readonly inputs: ReactNode;
  readonly results: ReactNode;
  /** Under the picture. */
  readonly controls?: ReactNode;
  /** How the tiles are laid out. */
  readonly arrangement?: 'row' | 'square' | 'one-over-two' | 'one-over-four';
  readonly children: ReactNode;
}

const takeSurface = (surface: HTMLDivElement | null) => useTiles.setState({ surface: surface ?? undefined });

/** With a file missing, any verdict would be of something else. */
const withheld = (inputs: ReactNode, missing: readonly FileMark[]): TaskLayoutProps => ({
  verdict: {
    tone: 'open',
    text: `Open ${listed(missing.map(({ name }) => name))} to see the verdict.`,
    more: `A link names its files, and cannot hold them. Ask its sender, then drop ${missing.length > 1 ? 'them' : 'it'} here.`,
  },
  inputs,
  results: undefined,
  children: undefined,
});

/** What the user gives at the left, the answer over the picture, and the detail at the right. */
export function TaskLayout(props: TaskLayoutProps) {
  const { missing, withholds } = useLacking();
  const shown: TaskLayoutProps = withholds ? withheld(props.inputs, missing) : props;
  const { verdict, isPending = false, inputs, results, controls, arrangement = 'row', children } = shown;
  const isOfLogs = useVerify(({ task }) => task === 'log' || task === 'histories');
  const Icon = TONE_ICONS[verdict.tone];
  return (
    <>
      <section
        className="verify-stage"
        aria-label="Verdict and picture"
        data-settled={!isPending}
        data-withheld={withholds}
      >
        <div className="verdict" data-tone={verdict.tone} role="status" aria-busy={isPending}>
          <Icon />
          <div>
            <p data-testid="verdict" data-long={verdict.text.length > 110}>
              {verdict.text.replace(/(?<=\d) (?=m?s\b)/g, '\u00a0')}
            </p>
            {verdict.more && <p className="muted">{verdict.more}</p>}
          </div>
        </div>
        <div
          ref={takeSurface}
          className="tiles"
          data-arrangement={arrangement}
          role="application"
          aria-label="The picture. Arrow keys turn the camera; plus and minus zoom."
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keys that move the camera
          tabIndex={0}
        >
          {children}
          {!WEBGL_WORKS && (
            <p className="no-picture muted">This browser has no WebGL, so there is no picture. The numbers work.</p>
          )}
        </div>
        <div className="row wrap verify-controls">
          {controls}
          {WEBGL_WORKS && (
            <IconButton label="Reset the camera" icon={House} className="quiet" onClick={sendCameraHome} />
          )}
        </div>
      </section>
      <div className="verify-panels">
        <section className="panel left stack" aria-label="Inputs" tabIndex={-1}>
          <LinkNotice />
          {inputs}
          <GuideLink to={isOfLogs ? 'compare-logs' : 'check-axes'} isNamed />
        </section>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a part that scrolls must be reachable from the keyboard */}
        <section className="panel right" aria-label="Results" aria-busy={isPending} tabIndex={0}>
          {results}
        </section>
      </div>
    </>
  );
}

interface TileProps {
  readonly view: TileView;
  /** A new value starts its motion again. */
  readonly playing?: unknown;
  readonly title?: ReactNode;
  readonly caption?: ReactNode;
  /** Makes the whole tile a button. */
  readonly choice?: { readonly isChosen: boolean; choose(): void };
}

/** The place of one picture of the vehicle. The shared canvas draws behind it. */
export function Tile({ view, playing, title, caption, choice }: TileProps) {
  const element = useRef<HTMLSpanElement>(null);
  const motion = useRef({ playing, startedMs: performance.now() });
  useLayoutEffect(() => {
    if (motion.current.playing !== playing) motion.current = { playing, startedMs: performance.now() };
    if (element.current) showTile(element.current, { view, startedMs: motion.current.startedMs });
  }, [view, playing]);
  useEffect(() => {
    const shown = element.current;
    return () => void (shown && !shown.isConnected && showTile(shown));
  }, []);
  const parts = (
    <>
      {title && <span className="tile-title">{title}</span>}
      <span ref={element} className="tile-picture" data-picks={view.onPick !== undefined}>
        {view.isBlank && <span className="tile-blank">No attitude to show</span>}
      </span>
      {caption && <span className="tile-caption">{caption}</span>}
    </>
  );
  if (!choice) return <div className="tile">{parts}</div>;
  return (
    <button type="button" className="tile" aria-pressed={choice.isChosen} onClick={choice.choose}>
      {parts}
    </button>
  );
}

/** A part of the inputs, under its name. */
export function Step({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="verify-step stack">
      <h2 className="heading">{title}</h2>
      {children}
    </div>
  );
}

/** Text in which each axis's letter has its colour. */
export const Lettered = ({ text }: { text: string }) =>
  text.split(/([+−]?\b[XYZ]\b)/).map((part, place) =>
    place % 2 === 0 ? (
      part
    ) : (
      <strong key={place} className={AXIS_CLASSES[AXIS_LETTERS.findIndex((letter) => part.endsWith(letter))]}>
        {part}
      </strong>
    ),
  );

export const Notes = ({ notes, className = 'muted fine' }: { notes: readonly string[]; className?: string }) =>
  notes.map((note) => (
    <p key={note} className={className}>
      {note}
    </p>
  ));

export const Warnings = ({ warnings }: { warnings: readonly string[] }) => (
  <Notes notes={warnings} className="callout fine" />
);

interface FileButtonProps {
  readonly label: string;
  readonly inputLabel: string;
  readonly multiple?: boolean;
  onFiles(files: File[]): void;
}

export function FileButton({ label, inputLabel, multiple, onFiles }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        aria-label={inputLabel}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // So that the same file can be chosen again.
          target.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
