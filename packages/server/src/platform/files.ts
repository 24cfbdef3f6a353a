import { fileURLToPath } from 'node:url';

/** A file that ships with the server. The build keeps these at the same distance from the bundled code. */
export function shippedPath(path: `migrations/${string}` | `public/${string}`): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
