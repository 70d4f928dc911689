import { expose } from 'comlink';
import { config } from 'zod';
import { loadOnce } from '../core/load-once.ts';
import * as view from './services/view.ts';
import { session } from './session.ts';

// zod would otherwise compile its checks with eval, which the Content-Security-Policy forbids.
config({ jitless: true });

type Service = Record<string, (...args: unknown[]) => unknown>;

/** Every service but the view's loads when it is first called. */
const IMPORTS = import.meta.glob<Service>(['./services/*.ts', '!./services/view.ts', '!./services/*.test.ts']);
const SERVICES = Object.fromEntries(Object.entries(IMPORTS).map(([path, load]) => [path, loadOnce(load)]));

const api = {
  /** Resolves once the worker holds `lifeLock`, which the browser frees when the worker dies. */
  start(dataUrl: string, lifeLock: string): Promise<void> {
    session.dataUrl = dataUrl;
    return new Promise((held) => {
      if (!navigator.locks) return held();
      void navigator.locks.request(lifeLock, () => new Promise(() => held()));
    });
  },

  /** Arguments are spread, so that each may be transferred or proxied. */
  async call(service: string, method: string, ...args: unknown[]): Promise<unknown> {
    const methods = service === 'view' ? (view as unknown as Service) : await SERVICES[`./services/${service}.ts`]();
    return methods[method](...args);
  },
};

export type WorkerApi = typeof api;

expose(api);
