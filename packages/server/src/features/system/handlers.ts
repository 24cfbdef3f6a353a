import { readFile } from 'node:fs/promises';
import type { Handlers } from '../../platform/feature.ts';
import { shippedPath } from '../../platform/files.ts';
import { withDeadline } from '../../platform/runtime/deadline.ts';
import type { Deps } from './deps.ts';
import { openApiDocument, postmanCollection } from './documents.ts';
import { renderMetrics } from './metrics.ts';

const READY_WITHIN_MS = 2000;

// Redoc's one file needs its inline script and styles, and a worker for its search. Nothing may load from elsewhere.
const DOCS_POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; style-src 'unsafe-inline'; img-src data:; font-src data:; connect-src 'self' blob: data:; worker-src blob:";

export const handlers: Handlers<'system', Deps> = {
  getHealth: ({ options }) => ({ status: 'ok', mode: options.mode }),

  async getReadiness({ database, options }, { refuse }) {
    await withDeadline(database.query('SELECT 1', undefined, READY_WITHIN_MS), READY_WITHIN_MS, () =>
      refuse('SERVICE_UNAVAILABLE'),
    );
    return { status: 'ok', mode: options.mode };
  },

  getMetrics: async (deps) => ({
    contentType: 'text/plain; version=0.0.4; charset=utf-8',
    body: await renderMetrics(deps),
  }),

  getOpenApi: ({ options, publicUrl }, { query }) => ({
    contentType: 'application/json',
    body: openApiDocument(query.profile ?? options.errorProfile, publicUrl),
  }),

  getPostmanCollection: ({ publicUrl }) => ({ contentType: 'application/json', body: postmanCollection(publicUrl) }),

  getDocs: async () => ({
    contentType: 'text/html; charset=utf-8',
    // It is megabytes long, and changes only with a release.
    headers: { 'Content-Security-Policy': DOCS_POLICY, 'Cache-Control': 'private, max-age=3600' },
    body: await readFile(shippedPath('public/reference.html')),
  }),
};
