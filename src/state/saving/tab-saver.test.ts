import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { useFiles } from '../files/files.ts';
import { setAside } from '../links/set-aside.ts';
import { useView } from '../view/view.ts';
import { useWorld } from '../view/world.ts';
import { currentWork, tabSaver } from './tab-saver.ts';

const store = vi.hoisted(() => {
  vi.stubGlobal('addEventListener', () => {});
  return { records: new Map(), ids: 0, isOpen: Promise.resolve() };
});

vi.mock('./database.ts', () => ({
  newId: () => `${++store.ids}`,
  holdId() {},
  async pruneSavedWork() {},
  writeSavedWork: (id, work) => store.isOpen.then(() => store.records.set(id, work)),
}));
vi.mock('../links/address-bar.ts', () => ({
  async currentLink() {
    const { lesson, practice } = useView.getState();
    return { ...(setAside.link ?? { edit: useWorld.getState().source.edited?.title }), lesson, practice };
  },
}));

/** All have one name and one epoch, as the scenarios of Practice and of most lessons do. */
function open(title, lesson = undefined) {
  const scenario = { title, epoch: '2021-06-10T10:00:00Z' };
  useView.setState({ lesson });
  useWorld.setState({ source: { name: 'low-orbit', edited: title && scenario }, info: { scenario } });
}

async function practise() {
  useView.setState({ practice: '1.a' });
  await tabSaver.pause();
  setAside.link = { edit: useWorld.getState().source.edited?.title };
  open('Practice');
  void tabSaver.save();
}

async function leaveFor(title) {
  setAside.link = undefined;
  useView.setState({ practice: undefined });
  open(title);
  await tabSaver.resume();
}

async function saved() {
  await new Promise((resolve) => setTimeout(resolve));
  return [...store.records.values()].map(({ link }) => link);
}

function reset() {
  tabSaver.stop();
  store.records.clear();
  for (const each of [useFiles, useView, useWorld]) each.setState(each.getInitialState(), true);
}

beforeEach(reset);
afterAll(() => {
  reset();
  vi.unstubAllGlobals();
});

test('a borrowed scene is in no record or workspace, and a slow store does not hold it up', async () => {
  open('Mine');
  await tabSaver.save();
  let answer;
  store.isOpen = new Promise((resolve) => {
    answer = resolve;
  });
  await practise();
  answer();
  expect(await saved()).toEqual(['edit=Mine']);
  expect(await currentWork()).toMatchObject({ title: 'Mine', link: 'edit=Mine' });
  await leaveFor('Mine');
  expect(await saved()).toEqual(['edit=Mine']);
});

test('a pause makes no work of a mere view, but a file that is opened in it is saved afterward', async () => {
  open(undefined);
  await practise();
  await leaveFor(undefined);
  expect(await saved()).toEqual([]);
  await practise();
  useFiles.setState({ files: [{ name: 'finals.all' }] });
  await leaveFor(undefined);
  await saved();
  expect([...store.records.values()]).toMatchObject([{ files: [{ name: 'finals.all' }] }]);
});

test('a scenario that ends the pause leaves the earlier one in its record', async () => {
  open('Mine');
  await tabSaver.save();
  await practise();
  await leaveFor('Changed');
  expect(await saved()).toEqual(['edit=Mine', 'edit=Changed']);
});

test('so does other work that is opened in the pause', async () => {
  open('Mine');
  await tabSaver.save();
  await practise();
  await tabSaver.beginOtherWork(() => leaveFor('Theirs'));
  expect(await saved()).toEqual(['edit=Mine', 'edit=Theirs']);
});

test('a lesson’s scenario does not write over the user’s, and is not itself left as earlier work', async () => {
  for (const [title, lesson] of [['Mine'], ['Shuttle', 7], ['Shuttle'], ['Camera', 8], ['Edited'], ['Mars', 12]]) {
    open(title, lesson);
    await tabSaver.save();
  }
  expect(await saved()).toEqual(['edit=Mine', 'edit=Edited', 'lesson=12&edit=Mars']);
});
