import { Shrink } from 'lucide-react';
import { lazy, useId } from 'react';
import { holderInfoOf } from '../../core/view/look-up.ts';
import { WEBGL_WORKS } from '../../scene/webgl.ts';
import { setSceneStatus, useSceneStatus } from '../../state/view/scene-status.ts';
import { setLayout, setViewFrame, useView } from '../../state/view/view.ts';
import { useWorld } from '../../state/view/world.ts';
import { FramePicker } from '../frames/FramePicker.tsx';
import { Boundary } from '../kit/Boundary.tsx';
import { Check } from '../kit/fields.tsx';
import { useMark } from '../kit/use-mark.ts';
import { CameraMenu } from './CameraMenu.tsx';
import { FocusBar } from './FocusBar.tsx';
import { Notices } from './Notices.tsx';
import './hud.css';

if (!WEBGL_WORKS) setSceneStatus({ webgl: 'missing' });

// The download starts at once, beside the worker's, rather than at the first render.
const sceneModule = WEBGL_WORKS ? import('../../scene/Scene.tsx') : undefined;
const Scene = sceneModule && lazy(() => sceneModule.then((module) => ({ default: module.Scene })));

const SensorBar = lazy(() => import('./SensorBar.tsx'));

const SphereView = lazy(() => import('../sphere/SphereView.tsx'));

function ViewControls() {
  const viewFrame = useView((view) => view.viewFrame);
  const follows = useView((view) => view.viewFollows);
  const compact = useView((view) => view.layout === 'compact');
  const footer = (
    <Check
      label="Change it to suit each place that I fly to"
      checked={follows}
      onChange={(viewFollows) => useView.setState({ viewFollows })}
    />
  );
  return (
    <div className="row view-controls">
      <FramePicker label="View fixed in" value={viewFrame} onChange={setViewFrame} footer={footer}>
        <span className="muted">
          <span className="wide-only">View fixed</span> in
        </span>
      </FramePicker>
      <button
        type="button"
        className="button"
        aria-label="Compact layout"
        title="Everything at once, not to scale"
        aria-pressed={compact}
        onClick={() => setLayout(compact ? 'true' : 'compact')}
      >
        <Shrink />
        <span className="wide-only">Compact</span>
      </button>
      <CameraMenu />
    </div>
  );
}

/** The picture in words, and its state for whoever drives the page. */
function SceneDescription({ id }: { id: string }) {
  const marked = useMark<HTMLParagraphElement>('settled', [useSceneStatus], () => useSceneStatus.getState().settled);
  const drawn = useSceneStatus((status) => status.drawnFrames);
  const whole = useSceneStatus((status) => status.wholeFrames);
  const outside = useSceneStatus((status) => status.markedFrames);
  const { focus, viewFrame, from, to, projection, tools } = useView();
  const title = useWorld((world) => holderInfoOf(world.info, focus)?.title);
  return (
    <p
      id={id}
      className="visually-hidden"
      data-testid="scene-description"
      ref={marked}
      data-drawn={drawn}
      data-whole={whole}
      data-marked={outside}
    >
      {tools.sensors?.through
        ? `The view through the sensor ${tools.sensors.through}.`
        : `A view of ${title} in ${projection} projection, fixed in ${viewFrame}.`}{' '}
      Frame A is {from}, dashed, and frame B is {to}, solid.{' '}
      {drawn ? `Triads in the picture: ${drawn.replaceAll(' ', ', ')}.` : 'No triad is in the picture.'}
      {outside && ` Out of the picture: ${outside.replaceAll(' ', ', ')}.`}
    </p>
  );
}

export function SceneArea() {
  const descriptionId = useId();
  const lost = useSceneStatus((status) => status.webgl === 'lost');
  const missing = useSceneStatus((status) => status.webgl === 'missing');
  const looksThrough = useView((view) => view.tools.sensors?.through !== undefined);
  const showsSphere = useView((view) => view.tools.sphere !== undefined);
  if (showsSphere) {
    return (
      <div className="scene-area">
        <Boundary
          part="The attitude sphere"
          meanwhile={
            <p className="scene-message" data-settled={false}>
              Drawing the attitude sphere…
            </p>
          }
        >
          <SphereView />
        </Boundary>
      </div>
    );
  }
  if (!Scene || missing) {
    return (
      <div className="scene-area">
        <div className="scene-box">
          <p className="scene-message" role="status">
            <strong>This browser has no WebGL 2, so the scene cannot be drawn.</strong> The frame list, the time and the
            readout still work.
          </p>
        </div>
        <Notices />
      </div>
    );
  }
  return (
    <div className="scene-area">
      <div className="hud">
        {looksThrough ? (
          <Boundary part="The sensor's controls">
            <SensorBar />
          </Boundary>
        ) : (
          <>
            <FocusBar />
            <ViewControls />
          </>
        )}
      </div>
      <div className="scene-box">
        <Boundary part="The scene">
          <Scene describedBy={descriptionId} />
        </Boundary>
        {lost && (
          <p className="scene-message" role="status">
            <strong>The graphics context was lost.</strong> The scene returns when the browser restores it.
          </p>
        )}
      </div>
      <SceneDescription id={descriptionId} />
      <Notices />
    </div>
  );
}
