import { pack } from '../src/state/links/packed.ts';
import { expect, test } from './support/app.ts';
import { axesOf, BARE, brightness, cross, dot, Picture, sum, times3, unit, vector } from './support/picture.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const OBSERVER = 'scenario=earth-observer';
const through = (id) => `tool.sensors=${JSON.stringify({ through: id })}`;
const notices = (page) => page.getByRole('list', { name: 'Notes on the picture' });
const tan = (angleDeg) => Math.tan((angleDeg * Math.PI) / 180);

/** WGS 84, in the frame that the ITRF's `axes` are given in. */
function placeKm([x, y, z], latDeg, lonDeg, heightKm = 0) {
  const [lat, lon] = [latDeg, lonDeg].map((angleDeg) => (angleDeg * Math.PI) / 180);
  const e2 = 0.00669437999014;
  const normalKm = 6378.137 / Math.sqrt(1 - e2 * Math.sin(lat) ** 2);
  const fromAxisKm = (normalKm + heightKm) * Math.cos(lat);
  return sum(
    times3(x, fromAxisKm * Math.cos(lon)),
    times3(y, fromAxisKm * Math.sin(lon)),
    times3(z, (normalKm * (1 - e2) + heightKm) * Math.sin(lat)),
  );
}

/** A latitude and longitude on the shore, and the way to the sea. */
const SHORES = {
  'Cape Comorin': [8.078, 77.55, [-1, 0]],
  Colombo: [6.92, 79.845, [0, -1]],
  'Dondra Head': [5.92, 80.59, [-1, 0]],
  'Sangamankanda Point': [7.02, 81.879, [0, 1]],
};

test('the view through a slanted, rolled camera has the coasts of India and Sri Lanka where they must be', {
  tag: '@pixels',
}, async ({ app, page }) => {
  // ERFA gives the Earth's turn. All else is in the GCRF, where the satellite's BODY is held.
  const { at, quaternion } = vector('GCRF', 'ITRF', '2020-02-29');
  const itrf = axesOf(quaternion);
  const positionKm = placeKm(itrf, 4.5, 82, 800);
  const boresight = unit(sum(placeKm(itrf, 7, 80), times3(positionKm, -1)));
  const reference = [0.3, 0.5, 0.8];
  const down = unit(cross(boresight, reference));
  const right = cross(down, boresight);
  const scenario = {
    version: 1,
    epoch: decodeURIComponent(at),
    vehicles: [
      {
        id: 'sat',
        model: 'bus',
        trajectory: { type: 'two-body', center: 'EARTH', frame: 'GCRF', positionKm, velocityKmS: [0, 0, 7.45] },
        attitude: { type: 'quaternion', reference: 'GCRF', quaternion: [1, 0, 0, 0] },
      },
    ],
    sensors: [{ id: 'camera', type: 'rectangle', frame: 'sat/BODY', boresight, reference, halfAnglesDeg: [18, 18] }],
  };
  await app.open(`${BARE}&edit=${pack(scenario)}&${through('camera')}`);
  await expect(page.locator('[data-sensor=camera]')).toContainText(/\+7\.0000°\s*\+80\.0000°/);
  await expect(app.button('Back to the scene')).toBeVisible();
  await app.settled();
  const picture = await Picture.of(page);

  // The outline takes 82% of the picture's shorter side.
  const focalPx = (0.82 * Math.min(picture.width, picture.height)) / 2 / tan(18);
  const isSea = (latDeg, lonDeg) => {
    const sight = sum(placeKm(itrf, latDeg, lonDeg), times3(positionKm, -1));
    const offsetPx = [right, down].map((axis) => (focalPx * dot(sight, axis)) / dot(sight, boresight));
    const [, green, blue] = picture.at(sum(picture.centre, offsetPx));
    return blue > 1.2 * green;
  };
  for (const [name, [latDeg, lonDeg, [north, east]]] of Object.entries(SHORES)) {
    const seaAt = (outKm) => isSea(latDeg + (north * outKm) / 111, lonDeg + (east * outKm) / 111);
    expect([-15, -6, 6, 15].map(seaAt), name).toEqual([false, false, true, true]);
  }
});

test('a vehicle in eclipse is dimmed, and a keep-out that the Moon enters turns colour', { tag: '@pixels' }, async ({
  app,
  page,
}) => {
  const close = `${OBSERVER}&${BARE}&show=&camera=0.3,-0.5,-0.8&up=1,0,0&pan=0,0,0&distance=14`;
  const tracker = `tool.sensors=${JSON.stringify({ shown: ['star-tracker'] })}`;
  const look = async (time) => {
    await app.open(`${close}&${tracker}&t=2021-06-26T${time}Z`);
    const picture = await Picture.of(page);
    const pink = picture.where(([red, green, blue]) => red > 190 && green < 100 && blue > 105 && blue < 160);
    return { light: brightness(picture.colourAround(picture.centre, 25)), pink: pink.length };
  };
  const day = await look('09:55:00');
  await expect(notices(page)).not.toContainText('shadow');
  const night = await look('10:45:00');
  await expect(notices(page)).toContainText('Observer is in the shadow of the Earth, and is dimmed.');
  await expect(page.locator('[data-violated=true]')).toContainText('Moon inside');
  expect(night.light).toBeLessThan(0.7 * day.light);
  expect(night.pink).toBeGreaterThan(day.pink + 200);
});

test('a search that rests on a warning says so, in sight on a phone too', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open('scenario=earth-observer&t=2030-06-26T10:00:00Z&timeline=2030-06-26T09:00:00Z,2030-06-27T09:00:00Z');
  const mark = page.getByRole('img', { name: 'with warnings' });
  await expect(mark).toBeInViewport({ ratio: 0.9 });
  await mark.click();
  await expect(page.getByRole('dialog')).toContainText('No Earth orientation data for this date');
});

test('the timeline lists eclipses and violations, and a click goes to one', async ({ app, page }) => {
  await app.open(OBSERVER);
  await page.getByRole('button', { name: '2 eclipses 2 violations' }).click();
  await expect(page.locator('[data-testid=event-marks] > span')).toHaveCount(4);
  await page
    .getByRole('button', { name: /^Moon in Star tracker/ })
    .first()
    .click();
  await expect(page.locator('[data-violated=true]')).toContainText('Moon inside');
  await page.keyboard.press('Escape');
  await page.getByRole('combobox', { name: 'Length of the timeline' }).selectOption('1 year');
  await page.getByRole('button', { name: 'Eclipses unknown' }).click();
  await expect(page.getByText('Eclipses were not searched for. The timeline is too long')).toBeVisible();
});

test('a sensor is added by clicks, refused with no area, looked through, renamed, and kept in the link', async ({
  app,
  page,
}) => {
  await app.open();
  await app.tab('Measure').click();
  await app.button('Sensors').click();
  await app.button('Add a sensor').click();
  const editor = page.getByRole('region', { name: 'Editor' });
  const submit = () => editor.locator('[type=submit]').click();
  await editor.getByLabel('Half angle').fill('0');
  await submit();
  await expect(editor.getByRole('alert')).toContainText('no area');
  await editor.getByLabel('Half angle').fill('12');
  await editor.getByLabel('Shape').selectOption('Polygon');
  await submit();
  await expect(page.locator('[data-sensor=sensor]')).toContainText('The boresight meets the Earth');

  await app.button('Look through sensor').click();
  await editor.getByLabel('ID', { exact: true }).fill('camera');
  await submit();
  await expect(page.getByTestId('scene-description')).toContainText('The view through the sensor camera.');
  await expect.poll(() => app.linkKey('tool.sensors')).toBe('{"through":"camera"}');
  await page.reload();
  await app.button('Back to the scene').click();
  await expect(page.getByRole('navigation', { name: 'Fly to' })).toBeVisible();
  await expect(page.locator('[data-sensor=camera]')).toBeVisible();
});

test('a sensor that cannot stand, or cannot be looked through, says why', async ({ app, page }) => {
  const sensors = [{ id: 'flat', type: 'ellipse', frame: 'GCRF', halfAnglesDeg: [0, 2] }];
  await app.open(`edit=${pack({ version: 1, epoch: '2020-01-01', sensors })}&${through('lost')}`);
  await expect(notices(page)).toContainText('The sensor "flat" is left out.');
  await expect(notices(page)).toContainText('lost cannot be looked through: Unknown sensor');
  expect(await app.drawn()).toContain('ITRF');
});

test('a scenario’s tools are checked, and a link that lists its triads has only the tools that it names', async ({
  app,
  page,
}) => {
  await app.open(`edit=${pack({ version: 1, epoch: '2020-01-01', view: { tools: { sensors: { shown: 5 } } } })}`);
  await expect(app.messages).toContainText('view.tools.sensors');
  await app.open(`${OBSERVER}&show=observer/BODY`);
  await app.tab('Measure').click();
  await expect(app.button('Sensors')).toHaveAttribute('aria-pressed', 'false');
  await app.open(OBSERVER);
  await expect(page.locator('[data-sensor]')).toHaveCount(3);
});
