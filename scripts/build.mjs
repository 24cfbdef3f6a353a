// Builds what the server ships (packages/server/public), and bundles the `tillgate` command (packages/cli/build).
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { noticesFor } from './notices.mjs';
import { cliEntry, describeFiles, describeGuides, ensureInstalled, lockfile, root, run, unlessDone } from './setup.mjs';

ensureInstalled();
const { build } = await import('esbuild');
const inPackages = (...parts) => join(root, 'packages', ...parts);
const published = inPackages('server/public');
const bundles = inPackages('contract/generated/openapi');

mkdirSync(published, { recursive: true });
rmSync(join(published, 'openapi'), { recursive: true, force: true });
cpSync(bundles, join(published, 'openapi'), { recursive: true });
cpSync(inPackages('contract/generated/postman.json'), join(published, 'postman.json'));

// A page is a folder under some package's browser/, with a main.ts and a style.css. They become public/<page>.js and .css.
const pageFiles = readdirSync(inPackages())
  .filter((name) => existsSync(inPackages(name, 'browser')))
  .flatMap((name) =>
    readdirSync(inPackages(name, 'browser')).map((page) => ({ page, folder: inPackages(name, 'browser', page) })),
  )
  .flatMap(({ page, folder }) => ['main.ts', 'style.css'].map((file) => ({ in: join(folder, file), out: page })))
  .filter((entry) => existsSync(entry.in));
const pages = await build({
  metafile: true,
  entryPoints: pageFiles,
  outdir: published,
  bundle: true,
  minify: true,
  format: 'esm',
  // The oldest browsers that the checkout supports, as docs/payments.md states. This lowers syntax, and adds no API.
  target: ['chrome88', 'edge88', 'firefox85', 'safari14.1', 'ios14.5'],
});

const docsCommand = [inPackages('codegen/src/bin/docs.ts'), '--gateway', join(published, 'docs')];
unlessDone(
  join(published, 'docs/.built'),
  [lockfile(), ...describeGuides(), ...describeFiles(inPackages('codegen')), ...describeFiles(bundles)].join('\n'),
  () => run(process.execPath, ['--import', 'tsx', ...docsCommand], { stdio: ['ignore', 'ignore', 2] }),
);

const output = inPackages('cli/build');
rmSync(output, { recursive: true, force: true });
const command = await build({
  metafile: true,
  entryPoints: [inPackages('cli/src/main.ts')],
  outdir: dirname(cliEntry),
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  external: ['pg-native'],
  define: { SHIPPED_BUNDLES: JSON.stringify('../../public/openapi') },
  // CommonJS dependencies ask for Node's own modules with require.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});
cpSync(published, join(output, 'public'), { recursive: true });
cpSync(inPackages('server/migrations'), join(output, 'migrations'), { recursive: true });
writeFileSync(join(output, 'THIRD-PARTY-NOTICES'), noticesFor(command.metafile, pages.metafile));
writeFileSync(cliEntry, `#!/usr/bin/env node\n${readFileSync(cliEntry, 'utf8')}`);
chmodSync(cliEntry, 0o755);
