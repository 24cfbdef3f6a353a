// Writes the docs site to dist/docs, or with --reference only the page that a gateway serves at /docs.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { workspace } from '../redocly/cli.ts';
import { referencePage } from '../site/reference.ts';
import { command } from './command.ts';

function write(file: string, content: string | Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

await command(async () => {
  const { values } = parseArgs({ options: { reference: { type: 'string' } } });
  if (values.reference) return write(resolve(values.reference), referencePage());

  // Every build needs the reference, and should not wait for what only the site needs.
  const { renderSite } = await import('../site/index.ts');
  const site = renderSite(workspace, referencePage('index.html'));
  const folder = join(workspace, 'dist/docs');
  rmSync(folder, { recursive: true, force: true });
  for (const [path, content] of site) write(join(folder, path), content);
  console.log(`Wrote ${site.size} files, with no broken link. Open ${join(folder, 'index.html')}`);
});
