// Serves the dashboard from its source, rebuilt at each reload: against a mock of its own, or the gateway at --url.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { context } from 'esbuild';
import { startMock } from '../packages/mock/src/index.ts';
import { root } from './setup.mjs';

const { values } = parseArgs({ options: { url: { type: 'string' }, port: { type: 'string', default: '4020' } } });
const host = '127.0.0.1';
const api = new URL(values.url ?? (await startMock({ port: 0, host, profile: 'standard' })).url);

const folder = join(root, `node_modules/.cache/dashboard-${values.port}`);
mkdirSync(folder, { recursive: true });
writeFileSync(
  join(folder, 'index.html'),
  `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tillgate</title>
<link rel="stylesheet" href="style.css">
<div id="app" data-api="${api}"></div>
<script type="module" src="main.js"></script>`,
);
const entryPoints = ['main.ts', 'style.css'].map((file) => join(root, 'packages/dashboard/browser/dashboard', file));
const builder = await context({ entryPoints, outdir: folder, bundle: true, format: 'esm', sourcemap: true });
const { port } = await builder.serve({ host, port: Number(values.port), servedir: folder });
console.log(
  `The dashboard is on http://${host}:${port}/ and calls ${api}${values.url ? '' : ', a mock that takes any key'}`,
);
