// The contract and the Postman collection, each pointed at this gateway's public URL.
import { readFileSync } from 'node:fs';
import type { ErrorProfile } from '@tillgate/contract';
import { shippedPath } from '../../platform/files.ts';

const made = new Map<string, Buffer>();

/** Each is made once, because the routes that send these count against no rate limit. */
function changedOnce<Document>(file: string, publicUrl: string, change: (document: Document) => Document): Buffer {
  const key = `${file} ${publicUrl}`;
  const read = (): Document => JSON.parse(readFileSync(shippedPath(`public/${file}`), 'utf8'));
  const body = made.get(key) ?? Buffer.from(JSON.stringify(change(read())));
  made.set(key, body);
  return body;
}

export const openApiDocument = (profile: ErrorProfile, publicUrl: string): Buffer =>
  changedOnce<object>(`openapi/${profile}.json`, publicUrl, (document) => ({
    ...document,
    servers: [{ url: publicUrl, description: 'This gateway' }],
  }));

export const postmanCollection = (publicUrl: string): Buffer =>
  changedOnce<{ variable: { key: string }[] }>('postman.json', publicUrl, (collection) => ({
    ...collection,
    variable: collection.variable.map((each) => (each.key === 'baseUrl' ? { ...each, value: publicUrl } : each)),
  }));
