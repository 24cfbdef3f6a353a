import { readFile } from 'node:fs/promises';
import { setAsideGauge } from '../db/set-aside.ts';
import type { Feature } from '../feature.ts';
import { withDeadline } from '../runtime/deadline.ts';
import { shippedPath } from '../runtime/files.ts';
import { chainGauges } from './chain-gauges.ts';
import { renderMetrics } from './metrics.ts';

const READY_WITHIN_MS = 2000;

// Redoc's one file needs its inline script and styles, and a worker for its search. Nothing may load from elsewhere.
const DOCS_POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; style-src 'unsafe-inline'; img-src data:; font-src data:; connect-src 'self' blob: data:; worker-src blob:";

export const system: Feature<'system'> = {
  gauges: async (gateway) => [await setAsideGauge(gateway.database), ...(await chainGauges(gateway))],
  handlers: {
    getHealth: ({ options }) => ({ status: 'ok', mode: options.mode }),

    async getReadiness({ database, options }, { refuse }) {
      await withDeadline(database.query('SELECT 1', undefined, READY_WITHIN_MS), READY_WITHIN_MS, () =>
        refuse('SERVICE_UNAVAILABLE'),
      );
      return { status: 'ok', mode: options.mode };
    },

    getMetrics: async (gateway) => ({
      contentType: 'text/plain; version=0.0.4; charset=utf-8',
      body: await renderMetrics(gateway),
    }),

    getOpenApi: async ({ options }, { query }) => ({
      contentType: 'application/json',
      body: await readFile(shippedPath(`public/openapi/${query.profile ?? options.errorProfile}.json`)),
    }),

    getDocs: async () => ({
      contentType: 'text/html; charset=utf-8',
      // It is megabytes long, and changes only with a release.
      headers: { 'Content-Security-Policy': DOCS_POLICY, 'Cache-Control': 'private, max-age=3600' },
      body: await readFile(shippedPath('public/reference.html')),
    }),
  },
};
