// Writes the docs site to dist/docs, or with --gateway <folder> the copy that a gateway serves.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { workspace } from '../redocly/cli.ts';
import { renderSite } from '../site/index.ts';
import { brokenLinks } from '../site/links.ts';
import { command } from './command.ts';

await command(async () => {
  const { gateway } = parseArgs({ options: { gateway: { type: 'string' } } }).values;
  const site = renderSite(workspace, { isOnGateway: Boolean(gateway) });
  // A slip in a guide must not keep a gateway from being built. The tests check that copy's links.
  const broken = gateway ? [] : brokenLinks(site);
  if (broken.length) throw new Error(`These links lead nowhere, or need the network:\n${broken.join('\n')}`);

  const folder = gateway ?? join(workspace, 'dist/docs');
  rmSync(folder, { recursive: true, force: true });
  for (const [path, content] of site) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  if (!gateway) console.log(`Wrote ${site.size} files, with no broken link. Open ${join(folder, 'index.html')}`);
});
