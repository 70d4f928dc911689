import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { useMessages } from '../messages.ts';
import { addOwnLesson, adoptLesson, loadOwnLessons, setOwnLesson, useOwnLessons } from './own-lessons.ts';

// The worker's part, in this thread.
vi.mock('../../worker/client.ts', async () => {
  const storedLessons = await import('../../worker/services/stored-lessons.ts');
  return { service: () => storedLessons };
});

const lesson = (title, text = '') => ({
  ...{ format: 'framescope-lesson', version: 1, title, summary: '' },
  steps: [{ title: 'A step', text: [text], view: {} }],
});

const ROOM = 1500;
const LONG = 'x'.repeat(1000);
const storage = Object.create({
  getItem: (key) => storage[key] ?? null,
  removeItem: (key) => delete storage[key],
  setItem(key, text) {
    if (Object.values({ ...storage, [key]: text }).join('').length > ROOM) throw new Error('Full');
    storage[key] = text;
  },
});
const otherTabs = new EventTarget();
vi.stubGlobal('localStorage', storage);
vi.stubGlobal('addEventListener', (...given) => otherTabs.addEventListener(...given));

const titlesIn = (lessons) => lessons.map(({ title }) => title);
const held = () => titlesIn(Object.values(useOwnLessons.getState().own));
const stored = () => titlesIn(Object.values(storage).map((text) => JSON.parse(text)));
const said = () => useMessages.getState().messages.map(({ text }) => text);

function reset() {
  for (const number of Object.keys(useOwnLessons.getState().own)) setOwnLesson(Number(number), undefined);
  useMessages.setState({ messages: [] });
}

beforeEach(reset);
afterAll(() => {
  reset();
  vi.unstubAllGlobals();
});

test('a lesson that the store refused is named, and is stored once there is room', () => {
  const old = addOwnLesson(lesson('Old', LONG));
  addOwnLesson(lesson('New', LONG));
  expect([stored(), said()]).toEqual([['Old'], [expect.stringContaining('“New” will not survive')]]);
  setOwnLesson(old, undefined);
  expect([stored(), said()]).toEqual([['New'], []]);
});

test('a lesson that the store refused outlasts another tab’s use of its number', async () => {
  await loadOwnLessons();
  addOwnLesson(lesson('Ours', LONG + LONG));
  storage.setItem('framescope.lesson', JSON.stringify(lesson('Theirs')));
  otherTabs.dispatchEvent(Object.assign(new Event('storage'), { key: 'framescope.lesson' }));
  await expect.poll(held).toEqual(['Theirs', 'Ours (2)']);
  expect(stored()).toEqual(['Theirs']);
});

test.each(['Week', 'Week (1)', 'w'.repeat(200)])(
  'a lesson that had to change its title is not added twice',
  (title) => {
    addOwnLesson(lesson(title, 'mine'));
    expect([1, 2].map(() => adoptLesson(lesson(title, 'theirs')))).toEqual([
      { number: 101, isNew: true },
      { number: 101, isNew: false },
    ]);
  },
);

test('copies that differ only in their titles are each taken in', () => {
  const titles = ['Week (2)', 'Week', 'Week (3)'];
  for (const title of titles) adoptLesson(lesson(title));
  expect(held()).toEqual(titles);
});
