import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/app.ts';

const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const choose = (page, name, value) => page.getByRole('combobox', { name, exact: true }).selectOption(value);
const row = (page, table) => page.getByRole('table', { name: table, exact: true }).locator('td');
const near = (values) => values.map((value) => expect.closeTo(value, 8));
const toolKey = (name, settings) => `tool.${name}=${encodeURIComponent(JSON.stringify(settings))}`;

async function edit(app, entry) {
  const back = app.button('Back to the list');
  if (await back.isVisible()) await back.click();
  else await app.button('Edit the scenario').click();
  await app.page.getByRole('region', { name: 'Editor' }).getByRole('button', { name: entry }).click();
}

async function apply(app, name = 'Apply') {
  await app.button(name).click();
  await expect(app.page.locator('.editor-form')).toHaveAttribute('aria-busy', 'false');
  await app.settled();
}

async function pickFrame(page, label, id) {
  await page.getByRole('button', { name: `${label}:` }).click();
  await page.getByRole('searchbox', { name: 'Find a frame' }).fill(id);
  await page.keyboard.press('Enter');
}

test.describe('without the picture', () => {
  test.use({ webgl: false });

  test('an edit changes the readout, keeps the view through a renaming, and survives a reload', async ({
    app,
    page,
  }) => {
    await app.open('from=orion/LVLH&to=orion/BODY');
    await edit(app, /^Orion/);
    await field(page, 'ID').fill('capsule');
    const angles = page.getByRole('group', { name: 'Angles, °' }).getByRole('textbox');
    for (const [index, text] of ['−60,0', '0', '0'].entries()) await angles.nth(index).fill(text);
    await choose(page, 'Attitude given as', 'quaternion');
    await expect(field(page, 'scalar')).toHaveValue('0.8660254038');
    await choose(page, 'Kind of path', 'two-body');
    await apply(app);
    const pitchedDown = near([Math.sqrt(3) / 2, 0, -0.5, 0]);
    await expect.poll(() => app.linkKey('to')).toBe('capsule/BODY');
    await expect.poll(() => app.quaternion()).toEqual(pitchedDown);

    await page.reload();
    await app.settled();
    expect(await app.quaternion()).toEqual(pitchedDown);
    await edit(app, /^Orion/);
    await choose(page, 'Kind of path', 'elements');
    expect(Number(await field(page, 'Inclination, °').inputValue())).toBeCloseTo(28.5, 7);
  });

  test('a refusal shows at its field, and both the draft and the open scenario stay', async ({ app, page }) => {
    await app.open();
    await edit(app, 'Add a site');
    await field(page, 'Latitude, °').fill('100');
    await apply(app, 'Add');
    await expect(field(page, 'Latitude, °')).toHaveAccessibleDescription('It must be from −90 to 90.');
    await expect(field(page, 'Latitude, °')).toBeFocused();

    await edit(app, 'Add a frame');
    await choose(page, 'Defined by', 'two-vector');
    await choose(page, 'As near as it can be to', 'position');
    await apply(app, 'Add');
    await expect(page.getByRole('group', { name: 'Secondary axis' }).getByRole('alert')).toContainText('parallel');

    await edit(app, /^ISS/);
    await choose(page, 'Kind of path', 'mounted');
    await pickFrame(page, 'Mounted on', 'iss/LVLH');
    await apply(app);
    await expect(page.locator('.field-problem')).toContainText('A cycle');

    await edit(app, 'The whole scenario');
    const json = field(page, 'Scenario as JSON');
    await json.fill((await json.inputValue()).replace('"model": "iss"', '"model": "mir"'));
    await apply(app);
    await expect(page.locator('.editor-form footer')).toContainText('vehicles[1].model: "mir" is not known');

    await page.keyboard.press('Escape');
    await expect(app.button('Edit the scenario')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(json).toHaveValue(/"mir"/);
    expect(app.linkKey('edit')).toBeNull();
  });

  test('a form leaves alone what it does not cover, and a removal says what goes with it', async ({ app, page }) => {
    const scenario = async () => {
      await edit(app, 'The whole scenario');
      return JSON.parse(await field(page, 'Scenario as JSON').inputValue());
    };
    await app.open(`scenario=ares-i-launch&${toolKey('turns', { vehicle: 'orion' })}`);
    const before = await scenario();
    await edit(app, /^Ares I/);
    await field(page, 'Title').fill('The stick');
    await apply(app);
    const retitled = { ...before, vehicles: before.vehicles.with(0, { ...before.vehicles[0], title: 'The stick' }) };
    expect(await scenario()).toEqual(retitled);

    await edit(app, /^The stick/);
    await app.button('Remove The stick').click();
    await expect(page.getByRole('dialog')).toContainText('Orion depends on The stick, and goes too.');
    await app.button('Remove').click();
    await expect(app.messages).toContainText('Removed The stick.');
    await expect(page.getByTestId('tool-flight')).toHaveCount(0);
    await app.button('Undo').click();
    await expect(app.button('Positive turns')).toHaveAttribute('aria-pressed', 'true');
    await page.getByRole('button', { name: /^The stick On a path/ }).click();
    expect(await scenario()).toEqual(retitled);

    await edit(app, 'Title and epoch');
    await field(page, 'Epoch').fill('2015-05-05T05:05:05Z');
    await apply(app);
    await expect(field(page, 'Time')).toHaveValue(/^2015-05-05 05:/);
  });

  test('converts a state that a link gives, and one that is typed in another form', async ({ app, page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await app.open(`from=GCRF&to=ITRF&${toolKey('point', { frame: 'ITRF', values: [0, 0, -6357.752314] })}`);
    await expect(row(page, 'Geodetic')).toHaveText(['−90.0000°', '+0.0000°', /^\+(1000\.000|999\.999|1\.000)/]);
    await choose(page, 'Form of the point', 'spherical');
    await expect(field(page, 'latitude, °')).toHaveValue('-90');
    await field(page, 'latitude, °').fill('0');
    await field(page, 'longitude, °').fill('−90');
    await field(page, 'range, km').fill('7 000');
    await expect(row(page, 'Rectangular')).toHaveText(['+0.0000', '−7000.0000', '+0.0000']);

    await page.getByRole('checkbox', { name: 'With a velocity' }).check();
    await app.button('In A: GCRF').click();
    await expect(page.getByRole('table', { name: 'Equatorial' })).toContainText('declination');
    await expect(page.getByTestId('tool-point')).toContainText(/Velocity, seen in GCRF\s*510\.448/);
    await app.button('Copy the point in every form').click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toMatch(/b_geodetic = \[0, -90, 62186[23]/);

    await app.button('Convert a point').click();
    await expect.poll(() => app.linkKey('tool.point')).toBeNull();
  });

  test("shows flight angles, and TIDI's line of sight only where there is a TIMED", async ({ app, page }) => {
    await app.open('scenario=shuttle-entry');
    await app.tab('Measure').click();
    await app.button('Flight angles').click();
    await expect(row(page, 'Flight angles').first()).toHaveText('+40.0000°');
    await expect(app.button('TIDI line of sight')).toHaveCount(0);

    await app.open('scenario=timed-backward');
    await app.button('TIDI line of sight').click();
    await choose(page, 'Telescope', '3');
    await field(page, 'Azimuth offset, °').fill('45');
    await field(page, 'Elevation, °').fill('30');
    await expect(row(page, 'Line of sight in timed/BODY')).toHaveText(['+0.000000', '−0.866025', '+0.500000']);
  });

  test('the phase picker loads when unfolded, opens a phase and steps on', async ({ app, page }) => {
    const asked = [];
    page.on('request', (request) => asked.push(request.url()));
    await app.open();
    await app.button('Flight phase').waitFor();
    expect(asked.filter((url) => /PhasePicker|Editor/.test(url))).toEqual([]);
    await app.button('Flight phase').click();
    await choose(page, 'Flight phase', 'pre-tli');
    await expect.poll(() => app.linkKey('scenario')).toBe('phase-pre-tli');
    await app.button('Next phase').click();
    const duties = (name) => page.getByRole('row', { name }).first().getByRole('cell').locator('.visually-hidden');
    await expect(duties(/Orion crew module/)).toHaveText(['', 'backs up', 'backs up', 'backs up, in an abort']);
    await expect(duties(/Earth departure stage/)).toHaveText(['', 'controls', 'controls', 'controls']);
    await page.getByRole('checkbox', { name: 'Orion service module' }).check();
    await expect.poll(() => app.linkKey('show')).toContain('orion/STRUCTURAL');

    const sequence = page.getByRole('combobox', { name: 'Euler sequence' });
    await choose(page, 'Flight phase', 'cm-disposal');
    await expect(sequence.locator(':checked')).toHaveText('YPR (3-2-1), usual');
    await sequence.selectOption('313');
    await app.button('Previous phase').click();
    await expect(page.getByTestId('phase')).toContainText('Service module disposal Lunar', { useInnerText: true });
    await expect(sequence).toHaveValue('313');
  });

  for (const theme of ['dark', 'light']) {
    test(`axe finds nothing in the ${theme} theme`, { tag: '@sweep' }, async ({ app, page }) => {
      const check = async (...parts) => {
        const builder = parts.reduce((axe, part) => axe.include(part), new AxeBuilder({ page }).setLegacyMode());
        expect((await builder.analyze()).violations).toEqual([]);
      };
      const tools = [
        toolKey('point', { frame: 'GCRF', values: [7000, 0, 0], velocityKmS: [0, 1, 0] }),
        toolKey('flight', { vehicle: 'timed' }),
        toolKey('sight', { vehicle: 'timed', telescope: 1, azimuthOffsetDeg: 0, elevationDeg: 18 }),
      ];
      await app.open(`theme=${theme}&scenario=timed-forward&${tools.join('&')}`);
      await edit(app, /^TIMED/);
      await field(page, 'ID').fill('EARTH');
      await apply(app);
      await check('.editor', '[data-testid^=tool-]');
      await app.open(`theme=${theme}&scenario=phase-tli`);
      await app.button('Add a site').waitFor();
      await check('.editor');
      await app.button('Close the editor').click();
      await page.getByRole('table', { name: 'Frames by function' }).waitFor();
      await check('[data-testid=phase]');
    });
  }
});

test('a site that is picked on the Earth is where the click was, and is drawn at once', async ({ app, page }) => {
  // From over the equator at 90° east, the middle of the picture is that very place.
  await app.open('view=ITRF&camera=0,1,0&hide=stars,paths');
  await edit(app, 'Add a site');
  await app.button('Pick on a body').click();
  await app.settled();
  const { x, y, width, height } = await page.locator('.workspace canvas').first().boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(app.button('Pick on a body')).toHaveAttribute('aria-pressed', 'false');
  expect(Number(await field(page, 'Longitude, °').inputValue())).toBeCloseTo(90, 0);
  expect(Number(await field(page, 'Latitude, °').inputValue())).toBeCloseTo(0, 0);
  await apply(app, 'Add');
  await expect.poll(() => app.drawn()).toContain('site/ENU');
});

test('from the first view, a search for nadir leads to a vehicle, which has one', async ({ app, page }) => {
  await app.open();
  await page.getByRole('searchbox').fill('nadir');
  await expect(app.button('Sun, nadir and shadow of Orion')).toBeVisible();
  await page.getByRole('searchbox').press('Enter');
  await expect(app.button('Frame B: orion/BODY')).toBeVisible();
  await expect(page.getByTestId('tool-directions').getByRole('table', { name: 'Nadir' })).toBeVisible();
});

test('the search leads to the Sun and nadir in B, and to the angle between any two', async ({ app, page }) => {
  await app.open('from=orion/LVLH&to=orion/RSW&t=2021-06-20T09:20:00Z');
  await page.getByRole('searchbox').fill('eclipse');
  await app.button('Sun, nadir and shadow in B').click();
  const tool = page.getByTestId('tool-directions');
  await expect(tool.getByRole('table', { name: 'Nadir' })).toContainText(/1\.000000\+0\.000000\+0\.000000/);
  await expect(tool).toContainText(/full sunlight|shadow of the Earth/);
  await tool.getByLabel('Angle from').selectOption({ label: 'Nadir' });
  await expect(tool.getByTestId('angle-between')).toContainText('90.0000°');
  await tool.getByRole('combobox', { name: /^To/ }).selectOption({ label: 'B’s +X' });
  await expect(tool.getByTestId('angle-between')).toContainText('180.0000°');
  await tool.getByRole('button', { name: 'Angular velocity' }).click();
  await expect(tool).toContainText('B does not turn in A.');
});
