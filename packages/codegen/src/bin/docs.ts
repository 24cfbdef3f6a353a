// Writes the reference as one page that needs no network: to the file that is named, or to dist/docs.
import { join, resolve } from 'node:path';
import { bundlePath } from '@tillgate/contract/bundles';
import { redocly, workspace } from '../redocly/cli.ts';
import { command } from './command.ts';

await command(() => {
  const output = resolve(process.argv[2] ?? join(workspace, 'dist/docs/index.html'));
  redocly('build-docs', bundlePath('standard'), '--inlineBundle', '--title', 'Tillgate API', '--output', output);
  console.log(`Wrote ${output}`);
});
