import { create } from 'zustand';
import type { DeviceReading } from '../../../core/verify/live/polarity.ts';
import type { Written } from '../../../core/verify/live/sample.ts';
import type { PlantedFault } from '../../../core/verify/live/simulated.ts';
import { STREAM_QUERY } from '../../../core/verify/live/stream.ts';
import type { RotationChoices } from '../../../core/verify/read-rotation.ts';
import type { QuaternionStyle } from '../../../core/verify/readings.ts';

export const SOURCES = ['simulated', 'stream', 'serial'] as const;
export type Source = (typeof SOURCES)[number];

export const BAUD_RATES = [9600, 19_200, 38_400, 57_600, 115_200, 230_400, 460_800, 921_600, 1_000_000, 2_000_000];

export type Reading = RotationChoices & QuaternionStyle;

export const USUAL_READING: Reading = { order: 'scalar-first', direction: 'frame-to-body' };

interface Live {
  readonly source: Source;
  readonly planted: PlantedFault;
  readonly baudRate: number;
  readonly reading: Reading;
  /** What the polarity test found, once it is applied. */
  readonly fix?: DeviceReading;
  /** The sample whose heading is zero. */
  readonly zero?: Written;
}

/** These belong to the device on the bench, so they are in the address, and not among Verify's saved settings. */
export const useLive = create<Live>(() => ({
  source: new URLSearchParams(location.search).has(STREAM_QUERY) ? 'stream' : 'simulated',
  planted: 'axes',
  baudRate: 115_200,
  reading: USUAL_READING,
}));

/** A fix holds only under the reading that it was found with. */
export const changeReading = (change: Partial<Reading>): void =>
  useLive.setState(({ reading }) => ({ reading: { ...reading, ...change }, fix: undefined }));

export const applyFix = (fix: DeviceReading): void =>
  useLive.setState(({ reading }) => ({
    fix,
    zero: undefined,
    reading: { ...reading, order: fix.order, direction: fix.direction },
  }));
