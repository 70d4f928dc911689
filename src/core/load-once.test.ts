import { expect, test } from 'vitest';
import { loadOnce } from './load-once.ts';

test('callers go on in their own order, though a later load would settle first', async () => {
  const delaysMs = [20, 10, 0];
  const load = loadOnce(() => new Promise((resolve) => setTimeout(resolve, delaysMs.shift())));
  const order = [];
  await Promise.all(['first', 'second', 'third'].map((name) => load().then(() => order.push(name))));
  expect(order).toEqual(['first', 'second', 'third']);
});

test('a load that failed is tried again', async () => {
  const tries = [() => Promise.reject(new Error('offline')), () => Promise.resolve('module')];
  const load = loadOnce(() => tries.shift()());
  await expect(load()).rejects.toThrow('offline');
  expect(await load()).toBe('module');
});
