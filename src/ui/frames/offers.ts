import { ownerOf } from '../../core/view/look-up.ts';
import type { WorldInfo } from '../../core/view/world-info.ts';
import { chooseFrame } from '../../state/choose-frame.ts';
import { sayError } from '../../state/messages.ts';
import { showReadoutTab } from '../../state/view/readout-tab.ts';
import { setTool, useView } from '../../state/view/view.ts';

/** What the search finds that is not a frame. */
interface Offer {
  readonly label: string;
  show(): void;
}

const POINTING_WORDS = /^\s*(nadir|sun(light|lit)?|eclipses?|shadow|directions?|pointing)\s*$/i;

function showDirections(): void {
  setTool('directions', useView.getState().tools.directions ?? { arrows: ['SUN', 'nadir'] });
  showReadoutTab('measure');
}

function showTool(name: 'sphere' | 'sensors'): void {
  setTool(name, useView.getState().tools[name] ?? {});
  showReadoutTab('measure');
}

const showPlot = () => import('../../state/view/plot.ts').then((plot) => plot.showPlot(), sayError);

const TOOLS = [
  [POINTING_WORDS, 'Sun, nadir and shadow in B', showDirections],
  [
    /^\s*((attitude|celestial) )?sph(e(re?)?)?\s*$|^\s*(attitude|(all.)?sky( map)?|traces?)\s*$/i,
    'Attitude sphere',
    () => showTool('sphere'),
  ],
  [
    /^\s*(sensors?|cameras?|fov|fields? of view|footprints?|boresights?|keep.?outs?)\s*$/i,
    'Sensors and footprints',
    () => showTool('sensors'),
  ],
  [/^\s*(plot(s|ting| over time)?|graphs?|charts?|history)\s*$/i, 'Plot over time', showPlot],
] as const;

/** A body's centre has no nadir and no eclipse, so unless B is on a vehicle or a site, a vehicle's come first. */
function vehicleOffers(info: WorldInfo): Offer[] {
  const { to, focus } = useView.getState();
  const vehicles = ownerOf(info, to) ? [] : info.holders.filter(({ kind }) => kind === 'vehicle');
  const vehicle = vehicles.find(({ id }) => id === focus) ?? vehicles.at(0);
  if (!vehicle) return [];
  const show = () => chooseFrame(`${vehicle.id}/BODY`).then(showDirections);
  return [{ label: `Sun, nadir and shadow of ${vehicle.title}`, show }];
}

export const offersFor = (info: WorldInfo, text: string): Offer[] => [
  ...(POINTING_WORDS.test(text) ? vehicleOffers(info) : []),
  ...TOOLS.flatMap(([words, label, show]) => (words.test(text) ? { label, show } : [])),
];
