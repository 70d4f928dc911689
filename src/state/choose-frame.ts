import { frameViewService } from '../worker/client.ts';
import { asNewPlace } from './links/address-bar.ts';
import { showLink } from './links/show-link.ts';
import { dismiss, say, sayError } from './messages.ts';
import { saveNow } from './saving/startup.ts';
import { useClock } from './view/clock.ts';
import { useView } from './view/view.ts';
import { useWorld } from './view/world.ts';

/** Shows a frame at its best, in `scenario` if one is named. How the user likes things drawn stays, and Back undoes the rest. */
export function chooseFrame(frame: string, scenario?: string): Promise<void> {
  return asNewPlace(async () => {
    const { hidden, projection, theme, display } = useView.getState();
    const { timeScale, spacecraftClock } = useClock.getState();
    const left = useWorld.getState().source;
    // A scenario that came in a link has not been saved yet.
    if (left?.edited !== undefined && (scenario || !(await frameViewService.hasFrame(frame)))) await saveNow();
    const problems = await showLink(
      { frame, scenario, hidden, projection, theme, display, timeScale, spacecraftClock },
      { fly: true },
    );
    if (problems.length > 0) return say('error', problems.join('\n'), { key: 'link' });
    if (left?.edited === undefined || left === useWorld.getState().source) return;
    const back = () => {
      dismiss('left-own');
      history.back();
    };
    say('warning', `Your scenario has no ${frame}, so this is another. Yours is saved, and its files stay open.`, {
      key: 'left-own',
      action: { label: 'Back to yours', run: back },
    });
    // Back leads there only until the user goes somewhere else.
    const unsubscribe = useView.subscribe((now, before) => {
      if (now.cameraRequest === before.cameraRequest && now.to === before.to && now.from === before.from) return;
      dismiss('left-own');
      unsubscribe();
    });
  }).catch(sayError);
}
