import { expect, test } from './support/app.ts';
import { dot, NATURAL_EPOCH, Picture, vector } from './support/picture.ts';

const MAS_PER_RAD = 206_264_806;
const offMas = (got, want) => 2 * Math.hypot(...want.map((part, index) => part - got[index])) * MAS_PER_RAD;
const turnedDeg = (p, q) => (2 * Math.acos(Math.min(1, Math.abs(dot(p, q)))) * 180) / Math.PI;
const clockOf = (page) => page.getByRole('textbox', { name: 'Time', exact: true });

test('the first view plays the Earth under GCRF and ITRF, and a vehicle with its LVLH', async ({ app, page }) => {
  await page.goto('./');
  await expect(page.getByTestId('quaternion')).toContainText('QR_GCRF_to_ITRF');
  const first = await app.quaternion();
  await expect.poll(() => app.quaternion()).not.toEqual(first);
  await app.button('Pause').click();
  await app.typeTime('2021-06-20 09:20');
  await app.settled();
  expect(await app.drawn()).toEqual(['GCRF', 'ITRF', 'orion/LVLH']);
  await expect(page.getByText('Distant vehicles are drawn enlarged.')).toBeVisible();
});

test('one click flies to each body and vehicle, and the compact layout shows them all', {
  tag: ['@pixels', '@sweep'],
}, async ({ app, page }) => {
  await page.setViewportSize({ width: 1100, height: 560 });
  await app.open();
  for (const [title, triad] of [
    ['Orion', 'orion/LVLH'],
    ['ISS', 'iss/BODY'],
    ['Moon', 'LMEBF'],
    ['Mars', 'MMEPMBF'],
    ['Sun', 'ECLIPTIC@SUN'],
  ]) {
    await page.getByRole('navigation', { name: 'Fly to' }).getByRole('button', { name: title }).click();
    await expect(page.getByTestId('scene-description')).toContainText(`A view of ${title}`);
    await app.settled();
    expect(await app.drawn()).toContain(triad);
    const picture = await Picture.of(page);
    expect(Math.max(...picture.colourAround(picture.centre, 1)), `${title} is in the middle`).toBeGreaterThan(35);
  }
  await app.button('Compact layout').click();
  await expect(page.getByText(/distances and sizes are not to scale/)).toBeVisible();
  await app.settled();
  expect(await app.drawn()).toEqual(expect.arrayContaining(['ITRF', 'LMEBF', 'MMEPMBF', 'ECLIPTIC@SUN']));
});

test('the camera looks along an axis, and a click on an axis opens its card', async ({ app, page }) => {
  await app.open('view=GCRF&show=GCRF,ITRF&distance=6e7');
  await app.button('Camera and drawing').click();
  await app.button('Orthographic').click();
  await app.button('Look along −Z').click();
  await page.keyboard.press('Escape');
  await expect
    .poll(() => [app.linkKey('camera'), app.linkKey('up'), app.linkKey('projection')])
    .toEqual(['0,0,1', '0,1,0', 'orthographic']);
  await app.settled();
  // From above the pole with Y up, GCRF's X runs to the right.
  const { x, y, width, height } = await page.getByTestId('scene').boundingBox();
  await page.mouse.click(x + width / 2 + 0.27 * Math.min(width, height), y + height / 2);
  await expect(page.getByTestId('about')).toContainText('Geocentric Celestial Reference Frame');
});

test.describe('without WebGL', () => {
  test.use({ webgl: false });

  test('the page says so, and the readout meets the vectors', async ({ app, page }) => {
    for (const [to, withinMas] of [
      ['ITRF', 2],
      ['LPAE', 350],
      ['MMEPMBF', 0.5],
    ]) {
      const { at, quaternion } = vector('GCRF', to, '1982');
      await app.open(`from=gcrf&to=${to}&t=${at}&epoch=${NATURAL_EPOCH}`);
      expect(offMas(await app.quaternion(), quaternion), to).toBeLessThan(withinMas);
    }
    await expect(page.getByText(/no WebGL 2/)).toBeVisible();
  });

  test('Euler angles are listed X, Y, Z with their order, in any sequence and unit', async ({ app, page }) => {
    const euler = page.getByTestId('euler');
    await app.open('from=orion/LVLH&to=orion/BODY');
    await expect(euler).toHaveText('roll, 3rdpitch, 1styaw, 2nd−5.0000°+25.0000°+10.0000°');
    await app.open('from=iss/LVLH&to=iss/BODY');
    await expect(euler).toHaveText('roll, 3rdpitch, 2ndyaw, 1st+0.8000°−3.8500°−4.0000°');
    await app.open('from=GCRF&to=EME2000');
    await expect(euler).toContainText('+6.82 mas−16.62 mas−14.60 mas');
    await app.open('from=LPABF&to=LMEBF');
    await page.getByRole('combobox', { name: 'Euler sequence' }).selectOption('321');
    await expect(euler).toContainText('−0.300″−78.560″−67.920″');
    await app.open('from=orion/LVLH&to=orion/LVC&sequence=313');
    await expect(euler).toContainText('Gimbal lock');
    await app.button('Digits, units and theme').click();
    await page.getByRole('combobox', { name: 'Digits' }).selectOption('9');
    await expect(page.getByTestId('quaternion')).toContainText('+1.000000000');
  });

  test('each block copies at full precision, with its convention', async ({ app, page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await app.open('from=orion/STRUCTURAL&to=orion/CM-STRUCTURAL&t=2021-06-20T09:20:00.000001Z');
    const copy = async (what) => {
      await app.button(`Copy ${what}`).click();
      await expect(app.messages).toContainText(`Copied ${what}`);
      return page.evaluate(() => navigator.clipboard.readText());
    };
    await app.tab('Numbers').click();
    expect(await copy('the rate and origin')).toMatch(
      /at 2021-06-20T09:20:00\.000001 UTC[\s\S]*origin_km = \[0\.01576(73|72999)/,
    );
    await app.open('from=GCRF&to=ITRF');
    const quaternion = await copy('the quaternion');
    expect(quaternion).toContain('scalar first');
    expect(JSON.parse(quaternion.split('QR_GCRF_to_ITRF = ')[1])).toEqual(await app.quaternion());
    expect(await copy('the Euler angles')).toMatch(
      /about Z, then Y, then X[\s\S]*euler_321_deg = \[(.*), (.*), (.*)\][\s\S]*euler_xyz_deg = \[\3, \2, \1\]/,
    );
    expect(await copy('the matrix')).toContain('v_B = C v_A');
    expect(await copy('the axis and angle')).toContain('right-handed');
    await app.tab('Path').click();
    expect(await copy('the path and accuracy')).toMatch(/GCRF -> CIRS[\s\S]*good to about[\s\S]*C04/);
  });

  test('rotating frames turn, "of epoch" frames stay still, and the epoch can be set', async ({ app, page }) => {
    // Degrees in one hour. The orbits are eccentric, so theirs are rough.
    const hourly = {
      ITRF: [15.04, 0.01],
      LPABF: [0.549, 0.002],
      'SE-ROT': [0.041, 0.002],
      'EM-ROT': [0.55, 0.09],
      MMEPMBF: [14.62, 0.01],
      'orion/LVLH': [144.6, 3],
      ETEPME: [0, 1e-5],
      LPAE: [0, 1e-5],
      MMEIAUE: [0, 1e-5],
    };
    for (const [frame, [expectedDeg, withinDeg]] of Object.entries(hourly)) {
      await app.open(`to=${frame}&rate=3600`);
      const before = await app.quaternion();
      await app.button('Step forward').click();
      await expect(clockOf(page)).toHaveValue('2021-06-20 10:20:00.000');
      expect(Math.abs(turnedDeg(before, await app.quaternion()) - expectedDeg), frame).toBeLessThan(withinDeg);
    }
    await app.open('from=ETEPME&to=ITRF&t=2001-02-03');
    await app.button('Epoch').click();
    await app.button('The time shown').click();
    await expect.poll(async () => (await app.quaternion())[0]).toBeCloseTo(1, 14);
    await expect.poll(() => app.linkKey('epoch')).toBe('2001-02-03T00:00:00Z');
  });

  test('time can be typed, reversed, scrubbed and set to now', async ({ app, page }) => {
    await app.open();
    for (const [typed, shown] of [
      ['29 Feb 2020 06:31:09.184 TT', '2020-02-29 06:30:00.000'],
      ['2016-12-31T23:59:60.5', '2016-12-31 23:59:60.500'],
      ['JD 2458908.75', '2020-02-29 06:00:00.000'],
    ]) {
      await app.typeTime(typed);
      await expect(clockOf(page)).toHaveValue(shown);
    }
    await page.getByRole('combobox', { name: 'Time scale' }).selectOption('TAI');
    await expect(clockOf(page)).toHaveValue('2020-02-29 06:00:37.000');
    await page.getByRole('combobox', { name: 'Time scale' }).selectOption('UTC');

    await page.getByRole('combobox', { name: 'Length of the timeline' }).selectOption({ label: '1962–2059' });
    await page.getByRole('slider', { name: 'Timeline' }).press('End');
    await expect(clockOf(page)).toHaveValue('2059-12-31 23:59:59.000');
    await expect(page.getByTestId('readout-warnings')).toContainText('14″');
    await app.typeTime('1962-03-01');
    await page.getByRole('combobox', { name: 'Rate' }).selectOption({ label: '1 month/s' });
    await app.button('Run backward').click();
    await app.button('Play').click();
    await expect(clockOf(page)).toHaveValue('1962-01-01 00:00:00.000');
    await expect(app.button('Play')).toBeVisible();

    await page.clock.setFixedTime('2031-04-05T06:07:08Z');
    await app.button('Now').click();
    await expect(clockOf(page)).toHaveValue('2031-04-05 06:07:08.000');
  });

  test('a bad time or link names its cause, and the last good view stays', async ({ app, page }) => {
    await app.open('from=TOD&to=LMEBF&t=2020-02-29');
    const good = await app.quaternion();
    for (const [typed, cause] of [
      ['2021-02-29', 'February 2021 has 28 days'],
      ['2300-01-01', 'outside the years 1962 to 2059'],
    ]) {
      await app.typeTime(typed);
      await expect(app.messages).toContainText(cause);
    }
    await app.open('scenario=low-orbti&from=TOD&to=LMEFB&t=soon&veiw=ITRF&show=EME2000,NOPE&edit=1.AAAA');
    for (const said of [
      'Nearest: low-orbit',
      'Nearest: LMEBF',
      'Cannot read the time "soon"',
      'Nearest: view',
      '"NOPE"',
      'damaged',
    ]) {
      await expect(app.messages).toContainText(said);
    }
    expect(await app.quaternion()).toEqual(good);
    await expect(page.getByRole('checkbox', { name: 'Show EME2000' })).toBeChecked();
  });

  test('a link to a frame that its scenario lacks offers one that has it', async ({ app, page }) => {
    await app.open('from=pad/LAUNCH-SITE&to=ares-i/STRUCTURAL');
    await app.messages.getByRole('button', { name: /^Open “Ares I/ }).click();
    await expect(page.getByTestId('quaternion')).toContainText('QR_pad_LAUNCH_SITE_to_ares_i_STRUCTURAL');
    await expect(app.messages).toBeEmpty();
  });

  test('the list toggles, solos and searches, and the card tells of errors in the standards', async ({ app, page }) => {
    await app.open();
    await page.getByRole('checkbox', { name: 'Show every frame of Mars' }).click();
    await expect.poll(() => app.linkKey('show')).toBe('GCRF,ITRF,orion/LVLH,MMEIAUE,MMEPMBF');
    await page.getByRole('checkbox', { name: 'Show every frame of Earth' }).click();
    await expect.poll(() => app.linkKey('show')).toBe('orion/LVLH,MMEIAUE,MMEPMBF');
    await page.locator('[data-frame="orion/LVLH"]').hover();
    await app.button('Show orion/LVLH alone').click();
    await expect(page.getByTestId('about')).toContainText(/CxP 70138 §2\.5\.1 says:.*left-handed.*that is RSW here/);
    await page.getByRole('combobox', { name: 'Draw at origin' }).selectOption('MOON');
    await expect.poll(() => app.linkKey('show')).toBe('orion/LVLH,orion/LVLH@MOON');

    const search = page.getByRole('searchbox', { name: 'Search frames' });
    await search.fill('ITFR');
    await expect(page.getByText(/No frame matches "ITFR"\. Nearest: .*ITRF/)).toBeVisible();
    await search.fill('telescope 2');
    await page.locator('.elsewhere [data-frame="timed/TELESCOPE-2"]').click();
    await expect
      .poll(() => [app.linkKey('scenario'), app.linkKey('to')])
      .toEqual(['timed-forward', 'timed/TELESCOPE-2']);
  });

  test('the address holds the view through a reload, and back and forward step through views', async ({
    app,
    page,
  }) => {
    await app.open('from=TOD&to=LMEBF&t=2020-02-29T06:30:00.25Z');
    await expect.poll(() => app.linkKey('view')).not.toBeNull();
    const first = await app.quaternion();
    await app.button('Swap A and B').click();
    await expect.poll(() => app.linkKey('from')).toBe('LMEBF');
    const swapped = await app.quaternion();
    await page.reload();
    await expect.poll(() => app.quaternion()).toEqual(swapped);
    await expect(app.button('Play')).toBeVisible();
    await page.goBack();
    await expect.poll(() => app.quaternion()).toEqual(first);
    await page.goForward();
    await expect.poll(() => app.quaternion()).toEqual(swapped);
  });
});
