import { fileURLToPath } from 'node:url';
import type { ErrorProfile } from '../generated/error-types.ts';

/** The file that holds the whole contract as plain OpenAPI, with its errors as `profile` shows them. */
export function bundlePath(profile: ErrorProfile): string {
  return fileURLToPath(new URL(`../generated/openapi/${profile}.json`, import.meta.url));
}
