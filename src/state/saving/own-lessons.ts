import { create } from 'zustand';
import { InputError, messageOf } from '../../core/errors.ts';
import type { Lesson } from '../../core/lessons/lesson.ts';
import { loadOnce } from '../../core/load-once.ts';
import { service } from '../../worker/client.ts';
import { dismiss, say } from '../messages.ts';

export const storedForm = service<typeof import('../../worker/services/stored-lessons.ts')>('stored-lessons');

/** A teacher's own lessons are numbered from here, clear of any that may be built in later. */
const FIRST_OWN_LESSON = 100;
const MOST_OWN_LESSONS = 500;
const KEY = 'framescope.lesson';
const MOST_NAMED = 2;

export const isOwnLesson = (number: number | undefined): boolean => (number ?? 0) >= FIRST_OWN_LESSON;

/** By number. */
export const useOwnLessons = create<{ own: Readonly<Record<number, Lesson>> }>(() => ({ own: {} }));

export const ownLesson = (number: number | undefined): Lesson | undefined => useOwnLessons.getState().own[number ?? 0];

/** Each lesson has a key to itself, so that no tab writes over what another did to a different one. */
const keyOf = (number: number) => (number === FIRST_OWN_LESSON ? KEY : `${KEY}.${number}`);

function numberOf(key: string): number[] {
  const number = key === KEY ? FIRST_OWN_LESSON : Number(key.slice(KEY.length + 1));
  return Number.isSafeInteger(number) && isOwnLesson(number) && keyOf(number) === key ? [number] : [];
}

function storedNumbers(): number[] {
  try {
    return Object.keys(localStorage).flatMap(numberOf);
  } catch {
    return [];
  }
}

function hold(number: number, lesson: Lesson | undefined): void {
  const { [number]: _, ...others } = useOwnLessons.getState().own;
  useOwnLessons.setState({ own: lesson ? { ...others, [number]: lesson } : others });
}

/** The numbers of the lessons whose last change the store refused. */
const unstored = new Set<number>();

/** Another tab has written under the number of a lesson that is in this one's memory alone. */
function moveAside(number: number): void {
  const lesson = ownLesson(number);
  if (!unstored.delete(number) || !lesson) return;
  const title = freeTitle(lesson.title);
  addOwnLesson({ ...lesson, title });
  say('warning', `Another tab changed lesson ${number}. What you had here is now “${title}”.`);
}

/** A record that cannot be read is left where it is, and its number stays taken. */
async function restore(number: number): Promise<void> {
  const text = localStorage.getItem(keyOf(number));
  const { lesson, problem } = text ? await storedForm.restore(text) : {};
  if (problem) say('warning', `Your own lesson ${number} could not be restored. ${problem}`);
  if (localStorage.getItem(keyOf(number)) !== text) return;
  moveAside(number);
  hold(number, lesson);
}

const restoreAll = loadOnce(() => Promise.all(storedNumbers().map(restore)));

function takeUpOtherTab({ key }: StorageEvent): void {
  for (const number of numberOf(key ?? '')) restore(number).catch((error) => say('warning', messageOf(error)));
}

/** Reads the browser's store once, and from then on follows what other tabs write to it. */
export async function loadOwnLessons(): Promise<void> {
  addEventListener('storage', takeUpOtherTab);
  await restoreAll();
}

function store(number: number): void {
  const lesson = ownLesson(number);
  try {
    if (lesson) localStorage.setItem(keyOf(number), JSON.stringify(lesson));
    else localStorage.removeItem(keyOf(number));
    unstored.delete(number);
  } catch {
    unstored.add(number);
  }
}

/** With no lesson, deletes it. Any that the store refused is tried again, since this may have made room. */
export function setOwnLesson(number: number, lesson: Lesson | undefined): void {
  hold(number, lesson);
  for (const each of new Set([number, ...unstored])) store(each);
  const titles = [...unstored].flatMap((each) => ownLesson(each) ?? []).map(({ title }) => `“${title}”`);
  const which = titles.length > MOST_NAMED ? `${titles.length} lessons` : titles.join(' and ');
  const text = `The browser's storage is full or blocked, so ${which} will not survive a reload. Delete another lesson, or save a workspace.`;
  if (titles.length > 0) say('warning', text, { key: 'own-lessons' });
  else dismiss('own-lessons');
}

/** Gives its number: `wanted` if that is free. It never takes another's place. */
export function addOwnLesson(lesson: Lesson, wanted?: number): number {
  const taken = new Set([...storedNumbers(), ...Object.keys(useOwnLessons.getState().own).map(Number)]);
  if (taken.size >= MOST_OWN_LESSONS)
    throw new InputError(`The browser keeps up to ${MOST_OWN_LESSONS} lessons. Save one as a file, and delete it.`);
  const number =
    wanted !== undefined && isOwnLesson(wanted) && !taken.has(wanted)
      ? wanted
      : Math.max(FIRST_OWN_LESSON - 1, ...taken) + 1;
  setOwnLesson(number, lesson);
  return number;
}

/** Whatever the order of their fields. */
export function isSame(one: unknown, other: unknown): boolean {
  const sorted = (_: string, value: unknown) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return JSON.stringify(one, sorted) === JSON.stringify(other, sorted);
}

const listed = () => Object.entries(useOwnLessons.getState().own);

/** Without its count, and short enough to take one. */
const stemOf = (title: string) => title.replace(/ \(\d+\)$/, '').slice(0, 190);

/** "Title (2)" if there is a lesson of that title already. */
export function freeTitle(title: string): string {
  const titles = listed().map(([, lesson]) => lesson.title);
  let free = title;
  for (let count = 2; titles.includes(free); count++) free = `${stemOf(title)} (${count})`;
  return free;
}

/** Takes in a lesson from elsewhere, unless it is here already, as it came or under the title that it was given. */
export function adoptLesson(lesson: Lesson, wanted?: number): { number: number; isNew: boolean } {
  const free = freeTitle(lesson.title);
  const [twin] =
    listed().find(
      ([, { title, ...rest }]) =>
        (title === lesson.title || (free !== lesson.title && stemOf(title) === stemOf(lesson.title))) &&
        isSame({ ...rest, title: lesson.title }, lesson),
    ) ?? [];
  if (twin) return { number: Number(twin), isNew: false };
  return { number: addOwnLesson({ ...lesson, title: free }, wanted), isNew: true };
}
