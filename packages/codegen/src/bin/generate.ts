import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { GENERATED, generate } from '../generate.ts';
import { lintBundles, workspace } from '../redocly/cli.ts';
import { command } from './command.ts';

await command(async () => {
  const check = process.argv.includes('--check');
  const stale = await generate(workspace, { check });
  if (!check) return console.log(stale.length ? `Wrote ${stale.length} files.` : 'Everything is up to date.');
  if (stale.length) throw new Error(`These are stale; run \`npm run generate\`:\n${stale.join('\n')}`);
  const folder = join(workspace, GENERATED, 'openapi');
  lintBundles(readdirSync(folder).map((file) => join(folder, file)));
  console.log('The contract is valid, and the generated files are current.');
});
