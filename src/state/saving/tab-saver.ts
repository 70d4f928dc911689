import { arrival } from '../arrival.ts';
import { showDialog } from '../dialog.ts';
import { awaitedAgain, useFiles } from '../files/files.ts';
import { currentLink } from '../links/address-bar.ts';
import { formatLink, parseLink } from '../links/link.ts';
import { setAside } from '../links/set-aside.ts';
import { verifyPart } from '../links/verify-part.ts';
import { dismiss, say } from '../messages.ts';
import { subscribeToAll } from '../subscribe.ts';
import { useClock } from '../view/clock.ts';
import { useView } from '../view/view.ts';
import type { WorldState } from '../view/world.ts';
import { useWorld, worldSettled } from '../view/world.ts';
import { holdId, newId, pruneSavedWork, writeSavedWork } from './database.ts';
import { linkKey } from './records.ts';
import type { Work } from './work.ts';
import { useSavedItems, useSaving } from './work.ts';

/** Holds the ID of this tab's record across a reload. */
const SESSION_KEY = 'framescope.work';
const SAVE_EVERY_MS = 1000;

export function rememberedId(remember?: string): string | null {
  try {
    if (remember) sessionStorage.setItem(SESSION_KEY, remember);
    return sessionStorage.getItem(SESSION_KEY);
  } catch {
    return null;
  }
}

export async function currentWork(): Promise<Work> {
  await worldSettled();
  const title = (setAside.link ? tabSaver.pausedWork : useWorld.getState().info?.scenario)?.title ?? 'Your scenario';
  const shown = await currentLink();
  // The items hold Verify, unless it shows someone's link.
  const verify = shown.verify && (await verifyPart.load?.())?.isVisiting() ? shown.verify : undefined;
  const passing = { display: undefined, theme: undefined, practice: undefined, exercise: undefined };
  const link = formatLink({ ...shown, verify, ...passing });
  return { title, link, files: useFiles.getState().files, items: useSavedItems.getState().items };
}

/** Every load of the page writes under a new ID, so no tab can overwrite another's work, or a damaged record. */
interface OwnRecord {
  readonly id: string;
  written?: Written;
  /** The scenario that a lesson last showed, packed. It stays on the screen when the lesson is closed. */
  lessonEdit?: string | null;
}

interface Written {
  readonly world: WorldState;
  readonly work: Work;
  /** The scene was lent out next. */
  readonly isBeforePause?: boolean;
}

type SaverState =
  /** Nothing is work yet, so nothing is written. */
  | { readonly name: 'idle'; readonly record?: undefined }
  /** Each change is written to the record. `timer` runs while one waits. */
  | { readonly name: 'following'; readonly record: OwnRecord; readonly timer?: ReturnType<typeof setTimeout> }
  /** Other work is being opened, and what the page holds meanwhile belongs to neither. */
  | { readonly name: 'replacing'; readonly record?: OwnRecord };

const editOf = ({ link }: Work) => linkKey(link, 'edit');
const isInLesson = ({ link }: Work) => linkKey(link, 'lesson') !== null;

/** An edited scenario that gives way to another stays behind in its own record. */
function hasLeftScenario(
  { written: saved, lessonEdit }: OwnRecord,
  { world: { source, info }, work }: Written,
): boolean {
  if (saved?.world.source?.edited === undefined) return false;
  // What follows a pause, or comes with a lesson, is no edit of the user's scenario, however like it.
  const lessonCoversOwn = isInLesson(work) && editOf(saved.work) !== lessonEdit;
  if ((saved.isBeforePause || lessonCoversOwn) && editOf(work) !== editOf(saved.work)) return true;
  const [was, is] = [saved.world.info?.scenario, info?.scenario];
  const isOther = was?.title !== is?.title && was?.epoch !== is?.epoch;
  return source?.edited === undefined || source.name !== saved.world.source.name || isOther;
}

const hasFailed = () => useSaving.getState().saving === 'failed';

function reportFailure(error: unknown): void {
  if (hasFailed()) return;
  useSaving.setState({ saving: 'failed' });
  const state = error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  say(
    'warning',
    `The browser's storage is ${state}, so your work will not survive a reload. Save a workspace file to keep it.`,
    {
      key: 'store',
      action: { label: 'Save', run: () => showDialog('files') },
    },
  );
}

/** Saves this tab's work in the browser. */
class TabSaver {
  private state: SaverState = { name: 'idle' };
  private writing: Promise<unknown> = Promise.resolve();
  /** The writes that have yet to begin. */
  private waiting = 0;
  private paused?: Work;

  constructor() {
    subscribeToAll([useView, useClock, useWorld, useSavedItems], () => this.saveSoon());
    useFiles.subscribe((now, before) => now.files !== before.files && this.workId && void this.save());
    addEventListener('visibilitychange', () => this.timer && void this.save());
  }

  get workId(): string | undefined {
    return this.state.record?.id;
  }

  /** The work as it stood when `pause` was called. */
  get pausedWork(): Work | undefined {
    return this.paused;
  }

  /** Never rejects: a store that fails is reported once, and the work lasts in memory. */
  async save(): Promise<void> {
    if (this.state.name === 'replacing') return;
    if (this.paused) return void (await this.writing);
    if (this.state.record) this.enter({ name: 'following', record: this.state.record });
    else this.takeNewRecord();
    if (!hasFailed()) useSaving.setState({ saving: 'due' });
    // If the worker is away, the change that brings it back saves.
    await this.enqueue(async () => {
      const work = await currentWork();
      if (!this.paused) await this.write({ work, world: useWorld.getState() });
    }).catch(() => undefined);
  }

  /** Saves the work as it stands, and nothing more until `resume`. It does not wait for the store, which may be slow. */
  async pause(): Promise<void> {
    await this.resume();
    const work = await currentWork();
    const last = { work, world: useWorld.getState(), isBeforePause: true };
    this.paused = work;
    if (this.state.name !== 'following') return;
    this.enter({ name: 'following', record: this.state.record });
    void this.enqueue(() => this.write(last));
  }

  /** Saves whatever became work meanwhile. */
  async resume(): Promise<void> {
    const before = this.paused;
    if (!before) return;
    this.paused = undefined;
    const work = await currentWork();
    const isEdited = editOf(work) !== null && editOf(work) !== editOf(before);
    if (this.state.record || isEdited || work.files !== before.files || work.items !== before.items) void this.save();
  }

  /** Leaves the present work in the store as earlier work, and lets `open` start another. If that fails, nothing changes. */
  async beginOtherWork(open: () => Promise<void>, saved?: Work): Promise<void> {
    if (this.state.record) await this.save();
    this.enter({ name: 'replacing', record: this.state.record });
    try {
      await open();
    } finally {
      const { record } = this.state;
      this.enter(record ? { name: 'following', record } : { name: 'idle' });
    }
    arrival.hash = '';
    dismiss('attached');
    awaitedAgain.await();
    this.takeNewRecord();
    if (saved) await this.enqueue(() => this.write({ work: saved, world: useWorld.getState() }));
    else await this.save();
  }

  /** Lists as earlier work what Verify had saved, before a link's takes its place. */
  leaveBehind(title: string, items: Work['items']): Promise<void> {
    const left = this.enqueue(async () => {
      const work = await currentWork();
      const link = formatLink({ ...parseLink(work.link).link, mode: 'verify', task: undefined, verify: undefined });
      await writeSavedWork(newId(), { ...work, title, link, items }).catch(reportFailure);
    });
    // The newest record is the one that the next visit resumes.
    return left.then(() => this.save());
  }

  /** Writes nothing more until there is work again. */
  stop(): void {
    this.enter({ name: 'idle' });
    useSaving.setState({ saving: undefined });
  }

  private get timer() {
    return this.state.name === 'following' ? this.state.timer : undefined;
  }

  private enter(state: SaverState): void {
    clearTimeout(this.timer);
    this.state = state;
  }

  private takeNewRecord(): OwnRecord {
    const record = { id: newId() };
    holdId(record.id);
    this.state = this.state.name === 'idle' ? { name: 'following', record } : { ...this.state, record };
    return record;
  }

  private saveSoon(): void {
    // After a failure only a change of files tries again, since each try may copy them all.
    if (this.state.name !== 'following' || this.timer || this.paused || hasFailed()) return;
    this.enter({ ...this.state, timer: setTimeout(() => this.save(), SAVE_EVERY_MS) });
    useSaving.setState({ saving: 'due' });
  }

  private enqueue(task: () => Promise<void>): Promise<void> {
    this.waiting++;
    const result = this.writing.then(() => {
      this.waiting--;
      return task();
    });
    this.writing = result.catch(() => undefined);
    return result;
  }

  private async write(next: Written): Promise<void> {
    const { work } = next;
    const present = this.state.record;
    const record = !present || hasLeftScenario(present, next) ? this.takeNewRecord() : present;
    const before = record.written?.work;
    try {
      // If the store is full, what closed files and duplicates take up may make the difference.
      await writeSavedWork(record.id, work).catch(() => pruneSavedWork().then(() => writeSavedWork(record.id, work)));
      record.written = next;
      if (isInLesson(work)) record.lessonEdit = editOf(work);
      rememberedId(record.id);
      if (work.files !== before?.files || work.items !== before.items) await pruneSavedWork();
      dismiss('store');
      useSaving.setState({ saving: this.timer || this.waiting > 0 ? 'due' : 'done' });
    } catch (error) {
      reportFailure(error);
    }
  }
}

export const tabSaver = new TabSaver();
