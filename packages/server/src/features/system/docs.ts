// The docs site, which the build writes to public/docs.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RawReply } from '@tillgate/contract';
import { getMimeType } from 'hono/utils/mime';
import { shippedPath } from '../../platform/files.ts';

const HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; form-action 'none'; base-uri 'none'; frame-ancestors 'none'",
  'Cache-Control': 'private, max-age=300',
};

let replies: Map<string, RawReply> | undefined;

function readSite(folder: string): Map<string, RawReply> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return new Map(
    paths.flatMap((path) => {
      const contentType = getMimeType(path);
      if (!contentType) return [];
      const body = readFileSync(join(folder, path));
      return [[path, { contentType, headers: HEADERS, body, isCompressible: contentType.startsWith('text/') }]];
    }),
  );
}

/** A request's path is only ever a key of this map, so it cannot name any other file. */
export function docsFile(path: string): RawReply | undefined {
  replies ??= readSite(shippedPath('public/docs'));
  return replies.get(path);
}
