import { resolve } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { pack } from '../src/state/links/packed.ts';
import { App, expect, test } from './support/app.ts';
import { dropPaths } from './support/files.ts';

test.use({ viewport: { width: 1100, height: 700 }, permissions: ['clipboard-read', 'clipboard-write'] });

const part = (app, name) => app.page.getByTestId(name);

async function check(app, words) {
  await app.button('Check my answer').click();
  await expect(part(app, 'verdict')).toContainText(words);
  await expect(part(app, 'verdict')).toBeFocused();
}

async function press(app, turns) {
  for (const [name, count] of Object.entries(turns)) await app.button(name).click({ clickCount: count });
}

test('one exercise of each kind by clicks, and the same set in a fresh browser', async ({ app, page, browser }) => {
  await page.goto('./#practice=1.class');
  await expect(part(app, 'question')).toContainText('stands at the Earth’s centre');
  await expect(part(app, 'scene-description')).toContainText('frame B is craft/BODY');
  await app.button('Pause').click();
  await expect(page.getByRole('region', { name: 'Readout' })).toBeHidden();
  await app.button('Export').click();
  await expect(app.button('Save PNG')).toBeVisible();
  await expect(page.getByLabel('With the readout')).toHaveCount(0);
  await app.button('Close').click();
  await page.getByRole('radio', { name: 'ITRF' }).check();
  await check(app, 'It is ITRF.');
  await expect.poll(() => app.drawn()).toEqual(['ITRF']);

  await app.button('Next exercise').click();
  const question = 'roll +75°, pitch −45°, yaw −60°, in sequence 132';
  await expect(part(app, 'question')).toContainText(question);
  await press(app, { '+15° about X': 5, '−15° about Z': 4, '−15° about Y': 4, Undo: 1 });
  await check(app, 'That is the attitude');
  await app.button('Show step 2 in the scene').click();
  expect((await new AxeBuilder({ page }).include('.practice').analyze()).violations).toEqual([]);

  // Ry(−60°) takes (−2, 4, −3) to (−1 − 1.5√3, 4, √3 − 1.5), and Rz(−45°) takes (x, y) to (x − y, x + y)/√2.
  await app.button('Next exercise').click();
  await expect(part(app, 'question')).toContainText(
    '−60° about Y, and then −45° about the new Z. The vector v is (−2, 4, −3)',
  );
  const type = (name, text) => page.getByRole('textbox', { name, exact: true }).fill(text);
  await type('x', '−5,37');
  await type('y', 'nought');
  await type('z', '0.23');
  await app.button('Check my answer').click();
  await expect(part(app, 'practice').getByRole('alert')).toContainText('is not a number');
  await type('y', '-0.28');
  await check(app, 'A sign: the sizes are right, but not the sign of y.');

  await app.button('Next exercise').click();
  await page.getByRole('radio', { name: /Scalar first/ }).check();
  await check(app, 'move round by one place');
  await expect.poll(() => app.linkKey('exercise')).toBe('4');
  await page.reload();
  await expect(part(app, 'verdict')).toHaveAttribute('data-passed', 'true');
  await expect(part(app, 'score')).toHaveText('Score: 3 of 4');

  await app.button('Copy link for a class').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/#practice=1\.class$/);
  const student = new App(await browser.newPage({ viewport: { width: 390, height: 700 }, reducedMotion: 'reduce' }));
  // Painting is the slow part.
  await student.page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await student.page.goto(link);
  await student.button('Show me').click();
  await expect(student.page.getByRole('region', { name: 'The working' })).toContainText('That is ITRF.');
  await student.button('Next exercise').click();
  await expect(part(student, 'question')).toContainText(question);
  await expect(part(student, 'score')).toHaveText('Score: 0 of 1');
  await student.page.context().close();
});

test.describe(() => {
  test.use({ webgl: false });

  const savedTitles = (page) =>
    page.evaluate(
      () =>
        new Promise((resolve) => {
          indexedDB.open('framescope').onsuccess = ({ target: { result: database } }) => {
            const [name] = database.objectStoreNames;
            database.transaction(name).objectStore(name).getAll().onsuccess = ({ target: { result } }) => {
              database.close();
              resolve([...new Set(result.flatMap((record) => record.manifest?.title ?? []))]);
            };
          };
        }),
    );

  test('each way out of Practice leaves the scenario, the view and the saved work as they were', async ({
    app,
    page,
  }) => {
    await app.open();
    await app.open(`edit=${pack({ version: 1, title: 'Mine', epoch: '2020-03-01T00:00:00Z' })}&from=MOD&to=TOD`);
    const scenario = page.locator('.top-start');
    await expect(scenario).toContainText('Mine');
    const turn = await app.quaternion();
    const ways = [
      () => app.button('Leave Practice').click(),
      () => page.goBack(),
      () =>
        page
          .reload()
          .then(() => expect(scenario).toContainText('Practice'))
          .then(() => app.button('Explore').click()),
    ];
    for (const leave of ways) {
      await app.button('Learn').click();
      await expect.poll(() => app.linkKey('mode')).toBe('learn');
      await app.button('Practice').click();
      await app.button('Name the frame').click();
      await app.button('+15° about X').click();
      await expect(scenario).toContainText('Practice');
      await expect.poll(() => app.linkKey('practice')).toMatch(/^1\.\w{6}\.turn,vector,slip$/);
      expect([app.linkKey('to'), app.linkKey('tool.marks')]).toEqual(['TOD', null]);
      await leave();
      await expect(scenario).toContainText('Mine');
      await expect.poll(() => app.quaternion()).toEqual(turn);
      await expect.poll(() => app.linkKey('practice')).toBe(null);
    }
    expect(await savedTitles(page)).toEqual(['Mine']);
  });

  test('a file that is opened in Practice joins the user’s scenario, not the exercise’s', async ({ app, page }) => {
    await app.open(`edit=${pack({ version: 1, title: 'Mine', epoch: '2020-03-01T00:00:00Z' })}&practice=1.class`);
    const scenario = page.locator('.top-start');
    await expect(scenario).toContainText('Practice');
    await dropPaths(app, resolve('examples/orbit.oem'));
    await expect(app.messages).toContainText('Opened orbit.oem');
    await expect(scenario).toContainText('Mine');
    await expect(part(app, 'practice')).toBeHidden();
  });

  test('a set that cannot be read says why, and offers another', async ({ app }) => {
    await app.open('practice=2.class');
    await expect(part(app, 'practice').getByRole('alert')).toContainText('version 2');
    await app.button('New set').click();
    await expect(part(app, 'question')).toBeVisible();
  });
});
