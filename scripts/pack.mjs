// Writes the three tarballs to dist/. The workspace's packages point at TypeScript and at each other, so each tarball is
// staged apart, with bundled code and a manifest of its own.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { noticesFor } from './notices.mjs';
import { ensureBuilt, root, run } from './setup.mjs';

ensureBuilt();
const { build } = await import('esbuild');
const { writeDeclarations } = await import('./declarations.mjs');

const dist = join(root, 'dist');
const staging = join(dist, 'staging');
const inPackages = (path) => join(root, 'packages', path);
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const { version, license, engines } = manifestIn(root);

/** Bundles our own code, and leaves the dependencies to npm. */
const bundle = (source, options) =>
  build({ bundle: true, format: 'esm', target: 'es2022', external: Object.keys(published(source)), ...options });

const published = (source) =>
  Object.fromEntries(
    Object.entries(manifestIn(source).dependencies).filter(([name]) => !name.startsWith('@tillgate/')),
  );

/** `fill` puts the files in the folder that it is given, and returns the manifest's entry points. */
async function pack(source, guide, fill) {
  const { name, description } = manifestIn(source);
  const folder = join(staging, name.replace('/', '-'));
  mkdirSync(folder, { recursive: true });
  const entries = await fill(folder);
  const manifest = { name, version, description, license, type: 'module', engines, ...entries };
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...manifest, dependencies: published(source) }, null, 2),
  );
  cpSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));
  // A link to a page that this tarball lacks becomes text.
  const readme = readFileSync(join(root, guide), 'utf8').replace(
    /\[([^\]]+)\]\(([\w/-]+\.md)[^)]*\)/g,
    (link, text, page) => (existsSync(join(folder, page)) ? link : `${text} (\`docs/${page}\` in the repository)`),
  );
  writeFileSync(join(folder, 'README.md'), readme);
  run('npm', ['pack', '--loglevel=error', '--pack-destination', dist], { cwd: folder });
}

rmSync(staging, { recursive: true, force: true });
mkdirSync(dist, { recursive: true });
for (const file of readdirSync(dist).filter((name) => name.endsWith('.tgz'))) rmSync(join(dist, file));

// The same files at the same paths as an install from git has, and the guides that the README links to.
await pack(root, 'README.md', (folder) => {
  const { bin, files } = manifestIn(root);
  for (const path of [...files, 'docs']) cpSync(join(root, path), join(folder, path), { recursive: true });
  return { bin };
});

await pack(inPackages('client'), 'docs/client.md', async (folder) => {
  writeDeclarations(inPackages('client/src/index.ts'), folder, ['ts', 'cts'], published(inPackages('client')));
  for (const [format, letter] of Object.entries({ esm: '', cjs: 'c' })) {
    const files = { entryPoints: [inPackages('client/src/index.ts')], outfile: join(folder, `index.${letter}js`) };
    // Required from CommonJS, openapi-fetch's default export arrives wrapped, so that build has it inside.
    const inside = format === 'cjs' && { external: [], metafile: true };
    const { metafile } = await bundle(inPackages('client'), { ...files, format, platform: 'node', ...inside });
    if (metafile) writeFileSync(join(folder, 'THIRD-PARTY-NOTICES'), noticesFor(metafile));
  }
  return {
    sideEffects: false,
    main: './index.cjs',
    types: './types/client/src/index.d.cts',
    exports: {
      '.': {
        types: { import: './types/client/src/index.d.ts', require: './types/client/src/index.d.cts' },
        // Node then loads one copy for `import` and `require`, so that `instanceof TillgateError` holds across both.
        'module-sync': './index.js',
        import: './index.js',
        require: './index.cjs',
      },
      './package.json': './package.json',
    },
  };
});

await pack(inPackages('mock'), 'docs/mock.md', async (folder) => {
  const options = { platform: 'node', outdir: folder, define: { SHIPPED_BUNDLES: JSON.stringify('./openapi') } };
  const entry = (name) => ({ ...options, entryPoints: [inPackages(`mock/src/${name}.ts`)] });
  await bundle(inPackages('mock'), entry('index'));
  await bundle(inPackages('mock'), { ...entry('bin'), banner: { js: '#!/usr/bin/env node' } });
  writeDeclarations(inPackages('mock/src/index.ts'), folder, ['ts'], {});
  cpSync(inPackages('contract/generated/openapi'), join(folder, 'openapi'), { recursive: true });
  return {
    bin: { 'tillgate-mock': 'bin.js' },
    exports: { '.': { types: './types/mock/src/index.d.ts', default: './index.js' }, './openapi/*': './openapi/*' },
    // Prism depends on Scarf, which would report each install.
    scarfSettings: { enabled: false },
  };
});

rmSync(staging, { recursive: true });
