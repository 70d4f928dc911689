import { create } from 'zustand';
import type { PlantedFault } from '../../../core/verify/live/simulated.ts';
import { sayError } from '../../messages.ts';
import { publishStatus, resetFeed, setLink } from './feed.ts';
import { endTest } from './polarity-test.ts';
import { closeRecording, useRecorder } from './recorder.ts';
import { followSerial, SERIAL, type SerialPort } from './serial-source.ts';
import { followSimulated, simulatedDevice } from './simulated-source.ts';
import { type Source, USUAL_READING, useLive } from './store.ts';
import { followStream } from './stream-source.ts';

const STATUS_EVERY_MS = 125;

export const useSerialPort = create<{ port?: SerialPort }>(() => ({}));

let running: AbortController | undefined;
let isWatched = false;

/** The source runs while it is on the screen or being recorded, and at no other time. */
function keepRunning(): void {
  const isWanted = isWatched || useRecorder.getState().isRecording;
  if (isWanted === (running !== undefined)) return;
  running?.abort();
  running = isWanted ? new AbortController() : undefined;
  if (!running) return;
  const { signal } = running;
  const { source, baudRate } = useLive.getState();
  const { port } = useSerialPort.getState();
  if (source === 'simulated') followSimulated(signal);
  else if (source === 'stream') followStream(signal);
  else if (port) followSerial(port, baudRate, signal);
  else setLink('idle');
  publishStatus();
  const timer = setInterval(publishStatus, STATUS_EVERY_MS);
  signal.addEventListener('abort', () => clearInterval(timer));
}

function restart(): void {
  running?.abort();
  running = undefined;
  resetFeed();
  keepRunning();
}

/** Nothing that was found out about one device is carried to the next. */
export function changeDevice(change: Partial<ReturnType<typeof useLive.getState>>): void {
  closeRecording();
  endTest();
  useLive.setState({ reading: USUAL_READING, fix: undefined, zero: undefined, ...change });
  simulatedDevice.plant(useLive.getState().planted);
  restart();
}

export function chooseSource(source: Source): void {
  if (source !== useLive.getState().source) changeDevice({ source });
}

export const plantFault = (planted: PlantedFault): void => changeDevice({ planted });

export function chooseBaudRate(baudRate: number): void {
  useLive.setState({ baudRate });
  restart();
}

export async function choosePort(): Promise<void> {
  try {
    useSerialPort.setState({ port: await SERIAL?.requestPort() });
    changeDevice({});
  } catch (error) {
    // The user closed the browser's list.
    if ((error as Error).name !== 'NotFoundError') sayError(error);
  }
}

export function closePort(): void {
  useSerialPort.setState({ port: undefined });
  closeRecording();
  restart();
}

/** Returns what ends the watch. */
export function watchLive(): () => void {
  isWatched = true;
  keepRunning();
  return () => {
    isWatched = false;
    keepRunning();
  };
}

useRecorder.subscribe(keepRunning);
