// Runs one of our TypeScript programs in this process: node scripts/run.mjs [--built] <file> [arguments]
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureBuilt, ensureInstalled, root } from './setup.mjs';

if (process.argv[2] === '--built') {
  process.argv.splice(2, 1);
  ensureBuilt();
} else ensureInstalled();

const [file] = process.argv.splice(2, 1);
(await import('tsx/esm/api')).register();
await import(pathToFileURL(join(root, file)).href);
