import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { App, expect, test } from './support/app.ts';
import { drop } from './support/files.ts';

test.use({ webgl: false, permissions: ['clipboard-read', 'clipboard-write'] });

const FIXTURE = JSON.parse(readFileSync('tests/fixtures/version-1.lesson.json', 'utf8'));

const lessonNamed = (title, text = ['Words.']) => ({
  format: 'framescope-lesson',
  version: 1,
  title,
  steps: [{ title: `First of ${title}`, text, view: { t: '2020-01-01T00:00:00Z' } }],
});

const reach = (app, id) => expect(app.page.locator(`.app[data-busy=false] [data-step="${id}"]`)).toBeVisible();
const titles = (app) => app.page.getByRole('list', { name: 'Your lessons' }).locator('strong');
const type = (app, name, text) => app.page.getByRole('textbox', { name, exact: true }).last().fill(text);
const card = (app, name) => app.page.getByRole('group', { name, exact: true });
const partsOf = (app, name) => card(app, name).locator('label:has(:checked)');

async function click(app, ...names) {
  for (const name of names) await app.button(name).click();
}

async function pick(app, end, id) {
  await app.page.getByRole('button', { name: `Your frame ${end}` }).click();
  await app.page.getByRole('searchbox', { name: 'Find a frame' }).fill(id);
  await app.page.keyboard.press('Enter');
}

async function expectVerdict(app, text) {
  await click(app, 'Check my answer');
  await expect(app.page.getByTestId('verdict')).toHaveText(text);
}

async function openFile(app, lesson) {
  const file = { name: 'a.lesson.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(lesson)) };
  await app.page.getByTestId('lesson-file').setInputFiles(file);
  await expect(app.page.getByRole('heading', { name: lesson.steps[0].title })).toBeVisible();
  await app.settled();
}

async function inFreshBrowser(browser, baseURL) {
  const context = await browser.newContext({ baseURL, viewport: { width: 1100, height: 700 } });
  await context.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  return new App(await context.newPage());
}

test('two lessons with tasks are written by clicks, and a student answers one from its link', async ({
  app,
  page,
  browser,
  baseURL,
}) => {
  test.slow();
  await app.open();
  await click(app, 'Learn', 'Write a lesson');
  await type(app, 'Title of the lesson', 'Equators');
  await type(app, 'Title of the step', 'Of date');
  await type(app, 'Text', 'Make B the <b>true</b> equator of date.');
  await click(app, 'Add a task');
  await pick(app, 'B', 'TOD');
  await click(app, 'Capture the right answer');
  await expect(partsOf(app, 'The right answer')).toHaveText(['Frame B is TOD']);
  await type(app, 'Say when it is right', 'It has the nutation.');
  await click(app, 'Capture a mistake');
  await expect(page.getByText('Mistake 1 is the same as a right answer')).toBeVisible();
  await click(app, 'Remove mistake 1');
  await pick(app, 'B', 'MOD');
  await click(app, 'Capture a mistake');
  await expect(page.getByLabel('Say to this mistake')).toBeFocused();
  await page.keyboard.type('That is the mean one.');
  await pick(app, 'B', 'TEME');
  await click(app, 'Accept this too');
  await type(app, 'Hint, for any other answer', 'Look for true.');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await click(app, 'Try the task');
  await expectVerdict(app, /Not yet.*Look for true/);
  await click(app, 'Keep the step');
  await reach(app, '100.1');
  await click(app, 'Add a step');
  await type(app, 'Title of the step', 'The end');
  await click(app, 'Keep the step');
  await reach(app, '100.2');
  await click(app, 'Share');
  await expect(app.messages).toContainText('Copied a link');
  const link = await page.evaluate(() => navigator.clipboard.readText());

  await click(app, 'Lessons', 'Write a lesson');
  await type(app, 'Title of the lesson', 'Times');
  await type(app, 'Title of the step', 'Noon');
  await app.typeTime('2021-06-10T10:00:00Z');
  await expect.poll(() => app.linkKey('t')).toBe('2021-06-10T10:00:00Z');
  await click(app, 'Add a task');
  await app.typeTime('2021-06-10T12:00:00Z');
  await expect.poll(() => app.linkKey('t')).toBe('2021-06-10T12:00:00Z');
  await click(app, 'Capture the right answer');
  await expect(partsOf(app, 'The right answer')).toHaveText(['The time is 2021-06-10T12:00:00Z']);
  await type(app, 'Within, s', '8000');
  await expect(page.getByText('opening view already is the answer')).toBeVisible();
  await type(app, 'Within, s', '60');
  await page.reload();
  await click(app, 'Keep the step');
  await reach(app, '101.1');
  await expectVerdict(app, 'Not yet');
  await app.typeTime('2021-06-10T12:00:50Z');
  await expect.poll(() => app.linkKey('t')).toBe('2021-06-10T12:00:50Z');
  await expectVerdict(app, 'Right');
  await click(app, 'Copy link');
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(copied).not.toBe(link);
  const student = await inFreshBrowser(browser, baseURL);
  await student.page.goto(await copied());
  await reach(student, '99.1');
  await expect(student.page.getByTestId('lesson')).toContainText('Shared lesson · Times');
  await click(app, 'Lessons');
  await expect(titles(app)).toHaveText(['Equators', 'Times']);

  await student.page.goto(link);
  await reach(student, '99.1');
  await expect(student.page.getByTestId('lesson')).toContainText('the <b>true</b> equator');
  await expectVerdict(student, /Not yet.*Look for true/);
  await pick(student, 'B', 'MOD');
  await expectVerdict(student, /Not yet.*the mean one/);
  for (const right of ['TOD', 'TEME']) {
    await pick(student, 'B', right);
    await expectVerdict(student, /Right.*It has the nutation/);
  }
  await click(student, 'Next');
  await expect.poll(() => student.linkKey('step')).toBe('2');
  await student.page.reload();
  await reach(student, '99.2');
  await click(student, 'Previous step');
  await reach(student, '99.1');
  expect(await student.page.evaluate(() => localStorage.getItem('framescope.lesson'))).toBeNull();
  await student.page.goto(link.slice(0, -40));
  await expect(student.messages).toContainText('damaged or cut short');
  await student.page.context().close();
});

test('the lesson of the first release stays number 100, and lessons are safe with two tabs', async ({
  app,
  page,
  context,
}) => {
  await app.open();
  await page.evaluate((lesson) => localStorage.setItem('framescope.lesson', JSON.stringify(lesson)), FIXTURE);
  await page.goto('./#lesson=100&step=2');
  await reach(app, '100.2');
  await click(app, 'Edit step');
  await expect(partsOf(app, 'Mistake 1')).toHaveText(['Frame B is MMEPMBF']);

  const other = new App(await context.newPage());
  await other.page.goto('./#lesson=100&step=2');
  await reach(other, '100.2');
  await click(other, 'Teaching tools', 'Move this step earlier');
  await openFile(other, lessonNamed('Second'));

  await click(app, 'Keep the step');
  await reach(app, '100.1');
  const [first, second, third] = FIXTURE.steps;
  const stored = await page.evaluate(() => JSON.parse(localStorage.getItem('framescope.lesson')));
  expect(stored).toEqual({ ...FIXTURE, steps: [second, first, third] });

  await click(app, 'Lessons', 'Options for Second', 'Duplicate', 'Options for Second (2)', 'Rename…');
  await type(app, 'Title of the lesson', 'Third');
  await click(app, 'Rename', 'Options for Second', 'Delete');
  await expect(titles(other)).toHaveText(['A tilted probe', 'Third']);
  await click(app, 'Undo');
  await page.reload();
  await expect(titles(app)).toHaveText(['A tilted probe', 'Second', 'Third']);
});

test('a workspace adds its lessons to those that are there, and a long lesson is sent as a file', async ({
  app,
  page,
  browser,
  baseURL,
}) => {
  await app.open('mode=learn');
  const noise = Array.from({ length: 20 }, () => randomBytes(1500).toString('base64'));
  const long = lessonNamed('Long');
  await openFile(app, { ...long, steps: [...long.steps, ...[1, 2].map(() => ({ ...long.steps[0], text: noise }))] });
  await click(app, 'Share');
  await expect(app.messages).toContainText(/too long for a link.*Save it as a file/);
  await click(app, 'Export');
  const [download] = await Promise.all([page.waitForEvent('download'), click(app, 'Save workspace')]);

  const colleague = await inFreshBrowser(browser, baseURL);
  await colleague.open('mode=learn');
  await openFile(colleague, lessonNamed('Theirs'));
  const dropCourse = async () => {
    const dataTransfer = await colleague.page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], 'course.framescope'));
        return transfer;
      },
      [...readFileSync(await download.path())],
    );
    await colleague.page.locator('.panel.left').dispatchEvent('drop', { dataTransfer });
    await reach(colleague, '101.1');
    await expect(colleague.page.getByRole('heading', { name: 'First of Long' })).toBeVisible();
    await click(colleague, 'Lessons');
    await expect(titles(colleague)).toHaveText(['Theirs', 'Long']);
  };
  await dropCourse();
  await dropCourse();
  await colleague.page.context().close();
});

test('a lesson that was saved as UTF-16 opens from Explore', async ({ app, page }) => {
  await app.open();
  await drop(app, { 'week.json': Buffer.from(`\ufeff${JSON.stringify(lessonNamed('Équateur'))}`, 'utf16le') });
  await expect(page.getByRole('heading', { name: 'First of Équateur' })).toBeVisible();
});

test('a lesson’s tool shows once', async ({ app, page }) => {
  await page.setViewportSize({ width: 1100, height: 700 });
  await page.goto('./#lesson=7&step=3');
  await reach(app, '7.3');
  await expect(page.locator('.panel.left [data-tool=euler]')).toBeVisible();
  await app.tab('Explain').click();
  await expect(page.locator('.panel.right [data-tool=euler]')).toBeVisible();
  await expect(page.locator('[data-tool=euler]')).toHaveCount(1);
});

test('Learn stays open when it is clicked before the scenario has loaded', async ({ app, page, context }) => {
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await context.route('**/assets/*worker*', (route) => held.then(() => route.continue()));
  await page.goto('./', { waitUntil: 'commit' });
  await click(app, 'Learn');
  release();
  await app.settled();
  await expect.poll(() => app.linkKey('t')).not.toBeNull();
  expect(await app.linkKey('mode')).toBe('learn');
});
