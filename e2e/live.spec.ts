import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import AxeBuilder from '@axe-core/playwright';
import { pack, unpack } from '../src/state/links/packed.ts';
import { DOWN, NOSE, printed, product, RIGHT, STILL, turn } from '../tests/support/device.ts';
import { test as base, expect } from './support/app.ts';

const verdict = (page) => page.getByTestId('verdict');
const state = (page) => page.getByTestId('live-state');
const within = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const dataOf = async (page, id) => JSON.parse(await page.getByTestId(id).getAttribute('data-value'));
const expectQuaternion = (page, parts) => expect.poll(() => dataOf(page, 'quaternion')).toEqual(within(parts, 12));
/** Nose right, nose up and right side down, to half a degree. */
const expectDrawn = (page, anglesDeg) => expect.poll(() => dataOf(page, 'drawn-angles')).toEqual(within(anglesDeg, 0));

async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFile(await download.path(), 'utf8');
}

/** `startLive` runs the real command. */
const test = base.extend({
  startLive: async ({ page }, use) => {
    const stops = [];
    await use(async (port = 0) => {
      const child = spawn(process.execPath, ['dist/node/cli.js', 'live', '--port', String(port)], {
        stdio: ['pipe', 'pipe', 'inherit'],
        env: { ...process.env, FRAMESCOPE_DATA_DIR: 'node_modules/.no-user-data' },
      });
      const exited = once(child, 'exit');
      let timer;
      const stop = () => {
        clearInterval(timer);
        child.kill();
        return exited;
      };
      stops.push(stop);
      const [first] = await once(createInterface(child.stdout), 'line');
      const say = (line) => child.stdin.write(`${line}\n`);
      const keepSaying = (line) => {
        clearInterval(timer);
        timer = line && setInterval(() => say(line), 10);
      };
      return { address: /http:\S+/.exec(first)[0], say, keepSaying, stop, endInput: () => child.stdin.end() };
    });
    await page.close();
    await Promise.all(stops.map((stop) => stop()));
  },
});

test('the polarity test, through framescope live, names a device whose axes are wrong', async ({
  app,
  page,
  startLive,
}) => {
  const live = await startLive();
  // X aft, Y right and Z up, scalar last, in north, east, down at a heading of 70°.
  const hold = (hand) => {
    const attitude = product(turn(DOWN, 70), hand, turn(RIGHT, 180));
    live.keepSaying(JSON.stringify({ quaternion: printed(attitude, { order: 'scalar-last' }) }));
  };
  const whenAsked = async (words, hand) => {
    await expect(verdict(page)).toContainText(words);
    hold(hand);
  };
  hold(STILL);
  await page.goto(live.address);
  await app.button('Start the polarity test').click();
  await whenAsked('Raise the nose', turn([0.1, 1, 0], 35));
  await whenAsked('Back to level', STILL);
  await whenAsked('Lower the right side', turn([1, 0, -0.1], 60));
  await whenAsked('Back to level', turn(DOWN, 3));
  await whenAsked('Turn the nose to the right', turn(DOWN, 45));
  await expect(verdict(page)).toHaveText('+X aft, +Y right, +Z up.');
  await expect(page.getByTestId('found')).toContainText('Scalar last, reference to body. The reference has +Z down.');

  await page.getByTestId('found').getByRole('button', { name: 'Copy as code' }).click();
  await expect(page.getByRole('dialog')).toContainText(/def fix_attitude.*Undo the mounting/s);
  await page.keyboard.press('Escape');

  await app.button('Check with a fourth move').click();
  await whenAsked('a quarter turn', turn(DOWN, 90));
  await whenAsked('From there', product(turn(DOWN, 90), turn(RIGHT, 30)));
  await expect(page.getByText('The fourth move bore out the direction.')).toBeVisible();

  await app.button('Apply the fix').click();
  hold(product(turn(DOWN, -50), turn(RIGHT, 20), turn(NOSE, 10)));
  await expectDrawn(page, [-50, 20, 10]);
  await app.button('Zero here').click();
  await expectDrawn(page, [0, 20, 10]);

  const report = await saved(page, app.button('Save report'));
  expect(report).toMatch(/Polarity test.*\+X aft, \+Y right, \+Z up\..*Scalar last/s);
  expect(report, 'The example of Compare axes is not this device').not.toContain('Your axes');

  await expect.poll(() => unpack(app.linkKey('live') ?? pack({})).zero).toBeDefined();
  await page.reload();
  await expect(verdict(page)).toHaveText('+X aft, +Y right, +Z up.');
  await expect(page.getByText('The fix is applied. This test was made earlier')).toBeVisible();
  await expectDrawn(page, [0, 20, 10]);
  const tested = page.url();
  await page.goto(live.address);
  await expect(verdict(page)).toHaveText('Tilt the device. Does the vehicle follow?');
  await expect(page.getByLabel('Scalar order')).toHaveValue('scalar-first');
  await page.goto(tested);
  await page.getByTestId('found').getByRole('button', { name: 'Take to Compare axes' }).click();
  await expect(verdict(page)).toHaveText('X and Z are reversed: 180° about Y.');
});

test.describe('with no picture', () => {
  test.use({ webgl: false, expectedErrors: /Failed to load resource/ });

  test('a late page gets the newest attitude, says that it is stale, and finds the command again', async ({
    app,
    page,
    startLive,
  }) => {
    const live = await startLive();
    for (const line of ['1 0 0 0', '{"quaternion": [-0.6, 0, 0.8, 0]}', '<img src=x> ready']) live.say(line);
    live.endInput();
    await page.goto(live.address);
    await expectQuaternion(page, [0.6, 0, -0.8, 0]);
    await expect(verdict(page)).toHaveText('The stream is stale.');
    await expect(page.getByText('Its input has ended.')).toBeVisible();
    await expect(page.getByTestId('live-counts')).toContainText('1 junk');
    await expect(page.getByTestId('live-junk')).toContainText('<img src=x> ready');
    await page.getByLabel('Scalar order').selectOption('scalar-last');
    await expectQuaternion(page, [0, -0.6, 0, 0.8]);

    await live.stop();
    await expect(page.getByText('framescope live does not answer')).toBeVisible();
    const again = await startLive(new URL(live.address).port);
    again.keepSaying('roll=0 pitch=0 yaw=60');
    await expectQuaternion(page, turn(DOWN, 60));
    await expect(state(page)).toHaveAttribute('data-state', 'live');
    await app.button('Start the polarity test').click();
    again.keepSaying(undefined);
    await expect(state(page)).toContainText('Stale');
  });

  test.describe('under the service worker', () => {
    test.use({ serviceWorkers: 'allow' });

    test('the stream still comes after a reload', async ({ app: _, page, startLive }) => {
      const live = await startLive();
      await page.goto(live.address);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      await page.reload();
      live.say('0.6 0.8 0 0');
      await expectQuaternion(page, [0.6, 0.8, 0, 0]);
    });
  });

  test('a page that is served with no stream says so', async ({ app, page }) => {
    await app.open('mode=verify&task=live');
    await app.button('Pipe or UDP').click();
    await expect(page.getByText('This address has no stream')).toBeVisible();
    await expect(page.getByTestId('quaternion')).not.toHaveAttribute('data-value');
  });

  test('a recording saves as a table, and goes on to Diagnose a log', async ({ app, page }) => {
    await app.open('mode=verify&task=live');
    await app.button('Record').click();
    await expect(page.getByTestId('recorded')).toHaveText(/\d\d samples over/);
    await app.button('Stop').click();
    const rows = (await saved(page, app.button('Save as CSV'))).split('\n').filter((line) => /^\d/.test(line));
    const count = rows.length.toLocaleString('en-GB');
    await expect(page.getByTestId('recorded')).toContainText(`${count} samples`);
    expect(rows[0].split(',').slice(1).map(Number)).toEqual(within(turn(NOSE, 40), 3));
    await app.button('Diagnose this log').click();
    await expect(page.getByText(`${count} rows of q_s, q_x, q_y, q_z`)).toBeVisible();
  });

  test('each planted fault is found', async ({ app, page }) => {
    await app.open('mode=verify&task=live');
    for (const [fault, found] of [
      ['order', '+X aft, +Y right, +Z upScalar last, reference to body'],
      ['direction', '+X forward, +Y right, +Z downScalar first, body to reference'],
    ]) {
      await page.getByLabel('with this fault planted').selectOption(fault);
      await app.button('Show me').click();
      await expect(page.getByTestId('found')).toContainText(found);
    }
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });

  test('poses are taken by the button, and a move that was not made is refused', async ({ app, page, startLive }) => {
    const live = await startLive();
    live.say('1 0 0 0');
    await page.goto(live.address);
    await app.button('Start the polarity test').click();
    for (let pose = 0; pose < 6; pose++) await app.button('It is there').click();
    await expect(verdict(page)).toHaveText('Cannot tell: “nose up” turned the device by only 0°.');
  });

  test('a serial port is read at the chosen rate, and again after it is unplugged', async ({ app, page }) => {
    await page.addInitScript(() => {
      const bench = { opened: [], isPlugged: true };
      const port = {
        readable: null,
        getInfo: () => ({}),
        async open({ baudRate }) {
          if (!bench.isPlugged || port.readable) throw new DOMException('Failed to open.', 'NetworkError');
          port.readable = new ReadableStream({ start: (wire) => Object.assign(bench, { wire }) });
          bench.opened.push(baudRate);
        },
        async close() {
          if (!port.readable.locked) port.readable = null;
        },
      };
      const serial = Object.assign(new EventTarget(), { requestPort: async () => port });
      Object.defineProperty(navigator, 'serial', { value: serial });
      Object.assign(window, { bench, port });
    });
    const send = (text) => page.evaluate((sent) => bench.wire.enqueue(new TextEncoder().encode(sent)), text);
    const expectOpened = (rates) => expect.poll(() => page.evaluate(() => bench.opened)).toEqual(rates);
    await app.open('mode=verify&task=live');
    await app.button('Serial').click();
    await app.button('Choose a port…').click();
    await expectOpened([115_200]);
    await send('\u00ff\u0003\r\n');
    await expect(page.getByText('Check the baud rate, and the last junk line.')).toBeVisible();
    await expect(page.getByTestId('live-junk')).toContainText('It is not text.');
    await page.getByLabel('Baud rate').selectOption('57600');
    await expectOpened([115_200, 57_600]);
    await send('0.6,0,0.');
    await send('8,0\r\n0.1,');
    await expectQuaternion(page, [0.6, 0, 0.8, 0]);

    await page.evaluate(() => {
      bench.isPlugged = false;
      bench.wire.error(new DOMException('The device has been lost.', 'NetworkError'));
    });
    await expect(page.getByText('The port is gone.')).toBeVisible();
    await page.evaluate(() => Object.assign(bench, { isPlugged: true }));
    await expectOpened([115_200, 57_600, 57_600]);
    await send('0.8,0.6,0,0\n');
    await expectQuaternion(page, [0.8, 0.6, 0, 0]);
    await app.button('Close the port').click();
    await expect.poll(() => page.evaluate(() => port.readable === null)).toBe(true);
  });

  test('a browser with no Web Serial says so', async ({ app, page }) => {
    await page.addInitScript(() => delete Navigator.prototype.serial);
    await app.open('mode=verify&task=live');
    await app.button('Serial').click();
    await expect(page.getByText('This browser cannot read a serial port.')).toBeVisible();
  });
});

test('the simulated device rolls when it is pitched, until the test has fixed it', async ({ app, page }) => {
  await app.open('mode=verify');
  await app.button('Live').click();
  await expectDrawn(page, [0, 0, 40]);
  await app.button('Right side down').click();
  await expectDrawn(page, [0, 40, 0]);
  await app.button('Start the polarity test').click();
  for (const [asked, button] of [
    ['Raise the nose', 'Nose up'],
    ['Back to level', 'Level'],
    ['Lower the right side', 'Right side down'],
    ['Back to level', 'Level'],
    ['Turn the nose to the right', 'Nose right'],
  ]) {
    await expect(verdict(page)).toContainText(asked);
    await app.button(button).click();
  }
  await expect(verdict(page)).toHaveText('+X right, +Y forward, +Z up.');
  await app.button('Apply the fix').click();
  await app.button('Nose up').click();
  await expectDrawn(page, [0, 40, 0]);
});

test('dragging a ring tilts the simulated device, and the picture follows', { tag: '@pixels' }, async ({
  app,
  page,
}) => {
  await app.open('mode=verify&task=live');
  await app.button('Level').click();
  await expectDrawn(page, [0, 0, 0]);
  await app.settled();
  const [hand, reported] = await page.locator('.tile-picture').all();
  const picture = async () => page.screenshot({ clip: await reported.boundingBox() });
  const level = await picture();
  const { x, y, width, height } = await hand.boundingBox();
  const turnedDeg = async () => Math.hypot(...(await dataOf(page, 'drawn-angles')));
  // A press that misses the rings turns the camera, which the button then brings back.
  let reach = 0;
  await expect(async () => {
    await app.button('Reset the camera').click();
    const at = [x + width / 2, y + height / 2 - width * (0.16 + 0.03 * (reach++ % 5))];
    await page.mouse.move(...at);
    await page.mouse.down();
    await page.mouse.move(at[0] + 50, at[1] + 20, { steps: 3 });
    await page.mouse.up();
    await expect.poll(turnedDeg, { timeout: 3000 }).toBeGreaterThan(3);
  }).toPass({ timeout: 180_000 });
  await expect.poll(async () => (await picture()).equals(level)).toBe(false);
});
