import { ping } from '../../platform/db/settings.ts';
import type { Handlers } from '../../platform/feature.ts';
import { withDeadline } from '../../platform/runtime/deadline.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Deps } from './deps.ts';
import { docsFile } from './docs.ts';
import { openApiDocument, postmanCollection } from './documents.ts';
import { renderMetrics } from './metrics.ts';

const READY_WITHIN_MS = 2000;

export const handlers: Handlers<'system', Deps> = {
  getHealth: ({ options }) => ({ status: 'ok', mode: options.mode }),

  async getReadiness({ database, options }, { refuse }) {
    await withDeadline(ping(database.query, undefined, READY_WITHIN_MS), READY_WITHIN_MS, () =>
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
    isCompressible: true,
  }),

  getPostmanCollection: ({ publicUrl }) => ({
    contentType: 'application/json',
    body: postmanCollection(publicUrl),
    isCompressible: true,
  }),

  getDocs: () => required(docsFile('entry.html')),

  getDocsFile(_, { params, refuse }) {
    const reply = docsFile(`${params.folder}/${params.file}`);
    if (!reply) throw refuse('NOT_FOUND');
    return reply;
  },
};
