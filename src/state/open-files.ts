import { InputError, messageOf } from '../core/errors.ts';
import type { KernelSet } from '../core/formats/sets/kernel-set.ts';
import { refuseEmpty } from '../core/formats/sets/kernel-set.ts';
import type { ServedItem } from '../core/formats/sets/served.ts';
import { freeName } from '../core/formats/sets/set-file.ts';
import { openSource } from '../core/formats/source.ts';
import type { TableChoices } from '../core/formats/table-choices.ts';
import { counted } from '../core/formats/text.ts';
import { showDialog } from './dialog.ts';
import type { NamedBlob, WorkFile } from './files/files.ts';
import { type OpenFile, useFiles } from './files/files.ts';
import { reloadWarning } from './files/kept.ts';
import {
  ask,
  changeFiles,
  fileService,
  type Read,
  readInWorker,
  readPlanned,
  settingWith,
  whileReading,
} from './files/reading.ts';
import { arranged, earlierCopy, setAwaiting, withSet } from './files/sets.ts';
import {
  addObjects,
  goToVehicles,
  KERNELS_MESSAGE,
  openOwn,
  SEE_FILES,
  scenarioToKeep,
  showReference,
} from './files/show-file.ts';
import { announceKernels, showKernels, showMission } from './files/show-kernels.ts';
import { completeWith } from './links/awaited-files.ts';
import { setAside } from './links/set-aside.ts';
import { openIfMap } from './maps/open-map.ts';
import { dismiss, say } from './messages.ts';
import { tabSaver } from './saving/tab-saver.ts';
import { openWorkspace } from './saving/workspace.ts';
import { presentWorld, worldSettled } from './view/world.ts';

const MOST_WARNINGS_SHOWN = 2;

const askAboutDropouts = (name: string, found: string) =>
  ask('choice', {
    title: `${name} has dropouts`,
    text: found,
    alternatives: [
      {
        value: 'skip',
        label: 'Leave those rows out',
        detail: 'A short dropout is bridged, with its error in the accuracy note. A long one is a gap.',
      },
    ],
  });

/** Asks about a table until it reads or the user gives up. */
async function readAsking(file: WorkFile, after: readonly OpenFile[], askFirst = false): Promise<Read> {
  let read: Read = askFirst ? { kind: 'questions' } : await readInWorker(file, after);
  let { choices } = file;
  let refusal: string | undefined;
  while (read.kind === 'questions' || read.kind === 'dropouts') {
    if (read.kind !== 'dropouts') choices = await ask('table', { ...file, choices, refusal });
    else
      choices = (await askAboutDropouts(file.name, read.found)) && {
        ...(choices as TableChoices | undefined),
        badRows: 'skip',
      };
    if (!choices) return { kind: 'cancelled' };
    try {
      read = await readInWorker({ ...file, choices }, after);
    } catch (error) {
      [read, refusal] = [{ kind: 'questions' }, messageOf(error)];
    }
  }
  return read;
}

const freeNameFor = (name: string) => freeName(name, new Set(useFiles.getState().files.map((file) => file.name)));

const REPLACE = 'replace';

const askAboutNamesake = ({ name, summary }: OpenFile) =>
  ask('choice', {
    title: `${name} is open already`,
    text: summary,
    alternatives: [
      { value: REPLACE, label: 'Replace it', detail: 'Its vehicles and frames follow the new file.' },
      { value: 'both', label: 'Keep both', detail: `The new one is called ${freeNameFor(name)}.` },
    ],
  });

/** Puts a file that has been read to use. Gives undefined if the user cancels, and for a mission what to say of it. */
async function use(
  file: OpenFile,
  files: readonly OpenFile[],
  earlier?: OpenFile,
): Promise<{ said?: string } | undefined> {
  if (earlier) {
    const scenario = await fileService.withCopy(file.key, presentWorld().info.scenario, earlier.key);
    if (await goToVehicles(file, files, scenario)) return {};
  } else if (await completeWith([file], files)) return {};
  const said = isOfMission(file, files) ? await showMission([file], files) : undefined;
  if (said !== undefined) return { said };
  if (file.objectCount > 0) return (await addObjects(file, files)) ? {} : undefined;
  await showReference(file, files);
  return {};
}

const isOfMission = ({ isKernel, set }: OpenFile, files: readonly OpenFile[]) =>
  isKernel && (set !== undefined || files.some(({ hasPointing }) => hasPointing));

function announce(file: OpenFile): void {
  const { name, format } = file;
  const warnings = [...reloadWarning([file], useFiles.getState().files), ...file.warnings];
  // The reader's advice to attach a root is overtaken by the attachment.
  const worth = warnings.filter((warning) => !warning.includes('Attach a root'));
  const more = worth.length > MOST_WARNINGS_SHOWN ? [`And ${worth.length - MOST_WARNINGS_SHOWN} more.`] : [];
  const text = [`Opened ${name} (${format}).`, ...worth.slice(0, MOST_WARNINGS_SHOWN), ...more].join('\n');
  if (worth.length > 0) say('warning', text, { key: `file ${name}`, action: SEE_FILES });
  else say('done', text, { key: 'opened', action: SEE_FILES });
}

/** Gives a refusal the name of the file that it is about. */
const about = <T>(name: string, task: Promise<T>): Promise<T> =>
  task.catch((error) => {
    throw new InputError(`${name}: ${messageOf(error)}`);
  });

async function useAndAnnounce(read: OpenFile, earlier?: OpenFile): Promise<void> {
  const open = useFiles.getState().files;
  const file = { ...read, set: read.isKernel ? setAwaiting(read.name, open) : undefined };
  const files = arranged(earlier ? open.map((other) => (other === earlier ? file : other)) : [...open, file]);
  const used = await about(file.name, use(file, files, earlier));
  if (!used) return;
  if (isOfMission(file, files)) await announceKernels(`Opened ${file.name} (${file.format}).`, [file], used.said);
  else {
    if (file.isKernel) dismiss(KERNELS_MESSAGE);
    announce(file);
  }
  await tabSaver.save();
}

/** Reads the set that the worker has planned and opens it, in place of any earlier copy. */
async function openSet(planned: Pick<KernelSet, 'name' | 'members'>): Promise<void> {
  await worldSettled();
  const open = useFiles.getState().files;
  const copy = earlierCopy(planned, open);
  const [earlier, beside] = [true, false].map((is) =>
    open.filter(({ set }) => is === (set !== undefined && set === copy)),
  );
  const read = await readPlanned(planned, beside);
  if (!read) return;
  // A meta-kernel that is opened again by itself keeps the kernels that it had.
  const isStillListed = ({ name }: OpenFile) =>
    read.set.members.some((member) => member.name === name && !member.problem) &&
    !read.files.some((file) => file.name === name);
  const { files, added } = withSet(read.set, read.files, [...beside, ...earlier.filter(isStillListed)]);
  refuseEmpty(read.set, added);
  const gone = earlier.filter(({ name }) => !added.some((file) => file.name === name)).map(({ key }) => key);
  const show = async () => {
    if (gone.length === 0) return (await completeWith(added, files)) ? undefined : showKernels(added, files);
    const kept = scenarioToKeep();
    const setting = settingWith([...open.filter(({ key }) => gone.includes(key)), ...files]);
    return showKernels(added, files, kept && (await fileService.afterClosing(gone, kept, setting)));
  };
  const said = await about(planned.name, show());
  const { name, leftOutCount } = read.set;
  const passed = leftOutCount > 0 ? `, leaving out ${counted(leftOutCount, 'other file')}` : '';
  await announceKernels(
    `Opened ${name}${copy ? ' again' : ''} (${counted(added.length, 'kernel')}${passed}).`,
    added,
    said,
  );
  await tabSaver.save();
}

const LESSON_MARK = /"format"\s*:\s*"framescope-lesson"/;

async function openIfLesson(name: string, blob: Blob): Promise<boolean> {
  const { head } = openSource(name, new Uint8Array(await blob.slice(0, 4096).arrayBuffer()));
  if (!LESSON_MARK.test(head)) return false;
  await (await import('./lessons/editing.ts')).openLessonFile(new File([blob], name));
  return true;
}

/** Gives the contents of a scenario file instead of opening them, since they may need the files that come with it. */
async function openOne({ name, blob }: NamedBlob, mayReplace: boolean): Promise<{ scenario: unknown } | undefined> {
  if ((await about(name, openWorkspace(blob))) || (await openIfLesson(name, blob))) return undefined;
  if (await about(name, openIfMap({ name, blob }))) return undefined;
  const { files } = useFiles.getState();
  const namesake = mayReplace ? files.find((file) => file.name === name) : undefined;
  const answer = namesake ? await askAboutNamesake(namesake) : 'new';
  if (!answer) return undefined;
  const earlier = answer === REPLACE ? namesake : undefined;
  const file = { name: earlier ? name : freeNameFor(name), blob, choices: earlier?.choices };
  const read = await readAsking(file, files, file.choices !== undefined);
  if (read.kind === 'file') await useAndAnnounce(read.file, earlier);
  return read.kind === 'scenario' ? read : undefined;
}

async function openScenarioFile(name: string, scenario: unknown): Promise<void> {
  await about(
    name,
    tabSaver.beginOtherWork(() => openOwn(scenario, true)),
  );
  say('done', `Opened the scenario ${name}.`, { key: `file ${name}` });
}

/** A refusal is said, and the other files go on. */
const reported = <T>(name: string, task: Promise<T>): Promise<T | undefined> =>
  task.catch((error) => void say('error', messageOf(error), { key: `file ${name}` }));

/** The message of a refusal that is about no one file. */
const SEVERAL = '/';

/** Opens these in turn, and then any scenarios among them. */
async function openEach(items: readonly (NamedBlob | (() => Promise<void>))[], mayReplace: boolean): Promise<void> {
  const scenarios: (readonly [string, unknown])[] = [];
  for (const item of items) {
    await worldSettled();
    if (typeof item === 'function') {
      await reported(SEVERAL, item());
      continue;
    }
    dismiss(`file ${item.name}`);
    const left = await reported(item.name, openOne(item, mayReplace));
    if (left) scenarios.push([item.name, left.scenario]);
  }
  for (const [name, scenario] of scenarios) await reported(name, openScenarioFile(name, scenario));
}

/**
 * Opens whatever the user dropped, picked or pasted: the kernels as one set, and then the rest in turn.
 * A file in a folder has its path for a name. Pasted files have no names worth matching.
 */
export async function openFiles(dropped: readonly NamedBlob[], { pasted = false } = {}): Promise<void> {
  // They are for the user's scenario, not for the exercise's.
  if (setAside.link) await (await import('./practice/borrowed-scene.ts')).leavePractice();
  await changeFiles(async () => {
    showDialog(undefined);
    for (const key of ['resumed', `file ${SEVERAL}`]) dismiss(key);
    await worldSettled();
    const [first] = dropped[0].name.split('/');
    const sorting = whileReading(first, (report) => fileService.sortOut(dropped, report));
    const { set, others = [] } = (await reported(SEVERAL, sorting)) ?? {};
    await openEach([...(set ? [() => openSet(set)] : []), ...others], !pasted);
  });
}

async function fetchServed(url: string): Promise<Response> {
  const response = await fetch(url).catch(() => undefined);
  if (response?.ok) return response;
  throw new InputError(
    'The files of this address are no longer served. Run framescope serve again, and open the address that it prints.',
  );
}

/** Opens the files of `framescope serve --load`. */
export const openServed = (token: string): Promise<void> =>
  changeFiles(async () => {
    const served: ServedItem[] = await (await fetchServed(`/served/${encodeURIComponent(token)}`)).json();
    const items = served.map(async (item) =>
      'set' in item
        ? () => fileService.planServed(item.set).then(() => openSet(item.set))
        : { name: item.name, blob: await (await fetchServed(item.file.url)).blob() },
    );
    await openEach(await Promise.all(items), false);
  });

/** Asks again how to read a table that is open. */
export const rereadTable = (earlier: OpenFile): Promise<void> =>
  changeFiles(async () => {
    const read = await readAsking(earlier, useFiles.getState().files, true);
    if (read.kind === 'file') await useAndAnnounce(read.file, earlier);
  });
