import { readFile, writeFile } from 'node:fs/promises';
import { PNG } from 'pngjs';
import { pack, unpack } from '../src/state/links/packed.ts';
import { binaryStl, boxTriangles, file, upload } from '../tests/support/model-files.ts';
import { App, expect, test } from './support/app.ts';
import { filesDialog, stored } from './support/files.ts';

const verdict = ({ page }) => page.getByTestId('verdict');
const axes = ({ page }) => page.getByRole('textbox', { name: 'Your axes', exact: true });
const notice = ({ page }) => page.getByTestId('link-notice');
const pick = ({ page }, ...files) => page.locator('#file-picker').setInputFiles(files.map(upload));

const EXAMPLE = 'X and Z are reversed: 180° about Y.';
const MIRROR = 'Z is reversed: a mirror image, which no rotation can give.';
const INERTIAL = 'All four readings are about as steady';

// A quarter of a circular equatorial orbit, and an attitude that does not turn with it.
const RATE_RAD_S = Math.sqrt(398600.4418 / 7000 ** 3);
const table = (name, header, cells) =>
  file(
    name,
    [
      header,
      ...Array.from({ length: 25 }, (_, row) => `2021-06-10T10:${10 + row}:00Z,${cells(60 * row * RATE_RAD_S)}`),
    ].join('\n'),
  );
const STATES = table('states.csv', 'time,x (km),y (km),z (km),vx (km/s),vy (km/s),vz (km/s)', (angle) =>
  [Math.cos(angle), Math.sin(angle), 0, -RATE_RAD_S * Math.sin(angle), RATE_RAD_S * Math.cos(angle), 0].map(
    (part) => 7000 * part,
  ),
);
const log = (parts) => table('log.csv', 'time,q1,q2,q3,q4', () => parts);
const LOG = log('0.1,0.3,0.3,0.9');
const box = (size) => file('craft.stl', binaryStl(boxTriangles(size)));

async function openLogs(app) {
  await app.button('Diagnose a log').click();
  await pick(app, STATES, LOG);
  await expect(verdict(app)).toHaveText('A table does not say how to read it.');
  const questions = app.page.locator('.callout select');
  for (let left = await questions.count(); left > 0; left--) {
    await questions.first().selectOption({ index: 1 });
    await expect(questions).toHaveCount(left - 1);
  }
  await expect(verdict(app)).toContainText(INERTIAL);
}

async function openModel(app, model, nose) {
  await expect(verdict(app)).toBeVisible();
  await pick(app, model);
  await app.page.getByRole('radio', { name: /^Inches/ }).check();
  await app.page.getByLabel('Nose, in the file').selectOption(nose);
  await app.button('Add by an axis').click();
  await app.page.getByRole('textbox', { name: 'Name of feature 1' }).fill('aperture');
  await app.page.getByLabel('Direction of feature 1').selectOption('+Y');
  await app.button('Use this model').click();
}

async function copiedLink(app) {
  await app.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.button('Copy link').click();
  await expect(app.messages).toContainText('Copied the link.');
  return app.page.evaluate(() => navigator.clipboard.readText());
}

async function download({ page }, button) {
  const [saved] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFile(await saved.path());
}

const report = async (app) =>
  (await download(app, app.button('Save report')))
    .toString()
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

const withColleague = test.extend({
  colleague: async ({ browser, baseURL }, use) => {
    const context = await browser.newContext({ baseURL });
    await use(new App(await context.newPage()));
    await context.close();
  },
});

withColleague.describe('a link', () => {
  withColleague.use({ webgl: false });

  withColleague('holds two compared logs in their roles, which outlast a reload', async ({ app, colleague }) => {
    const names = ({ page }) => page.locator('.file-line strong');
    const other = { ...log('0.3,0.1,0.3,0.9'), name: 'other.csv' };
    await app.open('mode=verify&task=histories');
    await expect(names(app)).toHaveCount(2);
    await pick(app, LOG, other);
    await expect(names(app)).toHaveText(['log.csv', 'other.csv']);
    await app.button('Swap the two').click();
    await stored(app);
    await app.page.reload();
    await expect(names(app)).toHaveText(['other.csv', 'log.csv']);
    await colleague.page.goto(await copiedLink(app));
    await expect(verdict(colleague)).toHaveText('Open other.csv and log.csv to see the verdict.');
    await pick(colleague, LOG, other);
    await expect(names(colleague)).toHaveText(['other.csv', 'log.csv']);
    await expect(notice(colleague)).toBeHidden();
  });

  withColleague('holds Live’s device and its polarity test', async ({ app, colleague }) => {
    await app.open('mode=verify&task=live');
    await app.page.getByLabel('with this fault planted').selectOption('order');
    await app.button('Show me').click();
    await app.button('Apply the fix').click();
    const link = await copiedLink(app);
    await colleague.page.goto(link);
    await expect(verdict(colleague)).toHaveText('+X aft, +Y right, +Z up.');
    await expect(colleague.page.getByLabel('with this fault planted')).toHaveValue('order');
    await expect(colleague.page.getByLabel('Scalar order')).toHaveValue('scalar-last');
    await expect(colleague.button('Applied')).toBeVisible();

    const live = unpack(new URLSearchParams(new URL(link).hash.slice(1)).get('live'));
    await colleague.open(
      `task=live&live=${pack({ ...live, test: { ...live.test, poses: live.test.poses.slice(1) } })}`,
    );
    await expect(colleague.messages).toContainText('damaged');
  });

  withColleague('gives the sender’s verdict, and leaves the reader’s work whole', async ({ app, colleague }) => {
    await app.open('mode=verify');
    await axes(app).fill('FRU');
    const link = await copiedLink(app);
    await expect(app.messages).not.toContainText('Send');

    await colleague.open('mode=verify');
    await openLogs(colleague);
    await colleague.button('Compare axes').click();
    await axes(colleague).fill('FRD');
    await expect.poll(() => unpack(colleague.linkKey('verify')).settings.yours.text).toBe('FRD');
    await colleague.page.goto(link);
    await expect(verdict(colleague)).toHaveText(MIRROR);
    await stored(colleague);
    await colleague.page.reload();
    await expect(verdict(colleague)).toHaveText(MIRROR);
    await colleague.button('Back to mine').click();
    await expect(verdict(colleague)).toHaveText('The axes agree.');
    await colleague.page.goBack();
    await expect(verdict(colleague)).toHaveText(MIRROR);

    await axes(colleague).fill('X aft, Z up');
    await expect(colleague.messages).toContainText('kept under Earlier work');
    await stored(colleague);
    const dialog = await filesDialog(colleague);
    await dialog.getByRole('listitem').filter({ hasText: 'Verify, before a link' }).getByRole('button').first().click();
    await expect(verdict(colleague)).toHaveText('The axes agree.');
    await colleague.page.keyboard.press('Escape');
    await colleague.button('Diagnose a log').click();
    await expect(verdict(colleague)).toContainText(INERTIAL);
  });

  withColleague(
    'names its logs, holds their answers, and tells another file of the name',
    async ({ app, colleague }) => {
      await app.open('mode=verify');
      await openLogs(app);
      const link = await copiedLink(app);
      await expect(app.messages).toContainText('Send log.csv and states.csv with it');
      await colleague.page.goto(link);
      await expect(verdict(colleague)).toHaveText('Open log.csv and states.csv to see the verdict.');
      await colleague.button('Save report').click();
      await expect(colleague.messages).toContainText('nothing to report yet');
      await pick(colleague, STATES);
      await expect(verdict(colleague)).toHaveText('Open log.csv to see the verdict.');
      await stored(colleague);
      await colleague.open('mode=verify');
      await colleague.page.reload();
      await expect(verdict(colleague)).toHaveText('Open log.csv to see the verdict.');
      await pick(colleague, log('0.3,0.1,0.3,0.9'));
      await expect(notice(colleague)).toContainText(
        'is not the log.csv that the link was made with: its content differs',
      );
      await pick(colleague, LOG);
      await expect(notice(colleague)).toBeHidden();
      await colleague.settled();
      await expect(verdict(colleague)).toHaveText(await verdict(app).textContent());
    },
  );

  withColleague('holds a model’s setup and features, and takes no namesake for it', async ({ app, colleague }) => {
    await app.open('mode=verify');
    await openModel(app, box([1, 2, 3]), '−Y');
    await app.page.getByLabel('Reference', { exact: true }).selectOption("The model file's axes");
    await axes(app).fill('X left, Y toward the aperture, Z down');
    await expect(verdict(app)).toHaveText(MIRROR);
    const link = await copiedLink(app);

    await colleague.open('mode=verify');
    await openModel(colleague, box([3, 2, 1]), '+Y');
    await colleague.page.goto(link);
    await expect(verdict(colleague)).toHaveText('Open craft.stl to see the verdict.');
    await pick(colleague, box([3, 2, 2]));
    await expect(colleague.messages).toContainText('is not the craft.stl that the link was made with');
    await colleague.button('Cancel').click();
    await pick(colleague, box([1, 2, 3]));
    await expect(verdict(colleague)).toHaveText(MIRROR);
    await stored(colleague);
    await colleague.page.reload();
    await expect(verdict(colleague)).toHaveText(MIRROR);
    await expect(notice(colleague)).toBeHidden();
  });
});

test.describe('without WebGL', () => {
  test.use({ webgl: false });

  test('a bad part of a link is reported, and the rest loads', async ({ app }) => {
    await app.open(
      `mode=verify&task=flight&verify=${pack({ version: 1, settings: { yours: { text: 'FRU' }, builtIn: 7 } })}`,
    );
    await expect(verdict(app)).toHaveText(MIRROR);
    await expect(app.messages).toContainText('"verify.builtIn" was left out');
    await expect(app.messages).toContainText('"task" was left out');
    for (const bad of [pack({ version: 2, settings: {} }), '1.AAA']) {
      await app.open(`mode=verify&verify=${bad}`);
      await expect(app.messages).toContainText('may not be what was sent');
      await expect(verdict(app)).toHaveText(EXAMPLE);
    }
  });

  test('logs outlast Back, a reload and a workspace, and are stored once', async ({ app, page }) => {
    const blobKeys = () =>
      page.evaluate(async () => {
        const result = (request) =>
          new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
        const database = await result(indexedDB.open('framescope'));
        const keys = await result(database.transaction('work').objectStore('work').getAllKeys());
        database.close();
        return keys.filter((key) => key.startsWith('blob/'));
      });
    await app.open('mode=verify');
    await expect.poll(() => app.linkKey('task')).toBe('compare');
    await openLogs(app);
    await stored(app);
    const keys = await blobKeys();
    expect(keys).toHaveLength(2);
    await page.goBack();
    await expect(verdict(app)).toHaveText(EXAMPLE);
    await page.goForward();
    await expect(verdict(app)).toContainText(INERTIAL);
    await page.getByLabel('Said to be measured from').fill('GCRF');
    await expect.poll(() => unpack(app.linkKey('verify')).settings.logReference).toBe('GCRF');
    await stored(app);
    await page.reload();
    await expect(verdict(app)).toContainText(INERTIAL);
    await expect(notice(app)).toBeHidden();
    expect(await blobKeys()).toEqual(keys);

    await app.button('Export').click();
    const workspace = await download(app, app.button('Save workspace'));
    await page.keyboard.press('Escape');
    await app.button('Close log.csv').click();
    await app.button('Close states.csv').click();
    await app.button('Show the example').click();
    await expect(verdict(app)).toContainText('The gyros and the quaternions agree');
    await expect.poll(blobKeys).toEqual([]);
    await pick(app, file('work.framescope', workspace));
    await expect(verdict(app)).toContainText(INERTIAL);
    await expect(notice(app)).toBeHidden();
  });

  test('a log that cannot be read is not drawn as an attitude', async ({ app, page }) => {
    await app.open('mode=verify&task=log');
    await expect(verdict(app)).toContainText('The gyros and the quaternions agree');
    await expect(page.getByText('No attitude to show')).toHaveCount(0);
    await page.getByLabel('The attitude file').setInputFiles(upload(file('notes.txt', 'No numbers here.')));
    await expect(verdict(app)).toHaveText('The log cannot be read.');
    await expect(page.getByText('No attitude to show')).toHaveCount(4);
  });

  test('the report has every caveat of the screen, and leads with the open task', async ({ app, page }) => {
    await app.open('mode=verify');
    await openModel(app, box([1, 2, 3]), '−Y');
    await page.getByLabel('Reference', { exact: true }).selectOption({ label: 'Orion STRUCTURAL' });
    const offset = await page.getByTestId('offset').textContent();
    expect(offset).toContain('as on another vehicle, Orion');
    const html = await report(app);
    for (const text of [offset, 'This frame belongs to another vehicle.']) expect(html).toContain(text);

    await axes(app).fill('no axes at all');
    await app.button('Diagnose a log').click();
    await page.getByLabel('Body axes').selectOption({ label: 'Yours, from Compare axes' });
    await expect(verdict(app)).toContainText('The gyros and the quaternions agree');
    await app.settled();
    const ofLog = await report(app);
    expect(ofLog.match(/class="verdict[^>]*>([^<]*)/)[1]).toBe(await verdict(app).textContent());
    for (const text of ['An example:', 'stands in.']) expect(ofLog).toContain(text);
  });

  for (const [width, height] of [
    [1440, 860],
    [390, 844],
    [844, 390],
  ]) {
    test(`no message covers the verdict at ${width} × ${height}`, async ({ app, page }) => {
      await page.setViewportSize({ width, height });
      await app.open(`mode=verify&task=log&${Array.from({ length: 40 }, (_, index) => `key${index}=1`).join('&')}`);
      await app.button('Copy link').click();
      await expect(app.messages).toContainText('the link');
      const [said, messages] = [await page.locator('.verdict').boundingBox(), await app.messages.boundingBox()];
      expect(said.y + said.height).toBeLessThan(messages.y);
      await expect(page.locator('.verdict')).toBeInViewport({ ratio: 1 });
    });
  }
});

test(
  'Export saves the picture of every task, and the scene again afterwards',
  { tag: '@pixels' },
  async ({ app, page }, info) => {
    const exported = async (name) => {
      await app.settled();
      await app.button('Export').click();
      await page.getByRole('combobox', { name: 'Size' }).selectOption('720');
      const bytes = await download(app, app.button('Save PNG'));
      await writeFile(info.outputPath(`${name}.png`), bytes);
      await page.keyboard.press('Escape');
      return PNG.sync.read(bytes);
    };
    await app.open('mode=verify');
    for (const task of await page.getByRole('navigation', { name: 'Task' }).getByRole('button').all()) {
      await task.click();
      const { data, width, height } = await exported(await task.getAttribute('aria-label'));
      expect(Math.max(width, height)).toBe(1280);
      // The red, green and blue of the axes.
      for (const channel of [0, 1, 2]) {
        let count = 0;
        for (let at = 0; at < data.length; at += 4)
          if ([0, 1, 2].every((other) => other === channel || data[at + other] < data[at + channel] - 40)) count++;
        expect(count).toBeGreaterThan(100);
      }
    }
    for (const mode of ['Learn', 'Explore']) {
      await app.button(mode).click();
      await app.settled();
      await app.button('Export').click();
      await expect(page.getByText('The view, over a legend')).toBeVisible();
      await page.keyboard.press('Escape');
    }
  },
);
