import { fileURLToPath } from 'node:url';
import type { ErrorProfile } from '../generated/error-types.ts';

/** A build that bundles this module defines where it puts the documents, as a path from the bundled code. */
declare const SHIPPED_BUNDLES: string | undefined;

const folder = typeof SHIPPED_BUNDLES === 'string' ? SHIPPED_BUNDLES : '../generated/openapi';

/** The file that holds the whole contract as plain OpenAPI, with its errors as `profile` shows them. */
export function bundlePath(profile: ErrorProfile): string {
  return fileURLToPath(new URL(`${folder}/${profile}.json`, import.meta.url));
}
