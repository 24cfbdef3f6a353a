// Imports run one way, between packages and within the server, and every feature has the same few files.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';

const MAY_IMPORT = {
  contract: [],
  rails: [],
  codegen: ['contract'],
  client: ['contract'],
  mock: ['contract'],
  conformance: ['contract', 'client'],
  dashboard: ['client'],
  server: ['contract', 'rails'],
  cli: ['contract', 'client', 'conformance', 'rails', 'server'],
};
const LAYERS = { runtime: [], db: ['runtime'], ledger: ['runtime', 'db'] };
const SHARED = ['runtime', 'db', 'http'];

const imports = readdirSync('packages').flatMap((name) =>
  ['src', 'browser']
    .filter((folder) => readdirSync(join('packages', name)).includes(folder))
    .flatMap((folder) =>
      readdirSync(join('packages', name, folder), { recursive: true }).map((file) =>
        join('packages', name, folder, file),
      ),
    )
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) =>
      [
        ...readFileSync(file, 'utf8').matchAll(
          /^(?:import|export) (type )?(?:[^;'`]*?from )?'([^']+)'|(?<!`)import\('([^']+)'\)/gm,
        ),
      ].map(([, isType, fixed, dynamic]) => {
        const specifier = fixed ?? dynamic;
        return {
          name,
          file,
          isType,
          specifier,
          target: specifier.startsWith('.') ? join(dirname(file), specifier) : undefined,
        };
      }),
    ),
);
const inServer = imports
  .filter(({ file, target }) => file.startsWith('packages/server/src/') && target)
  .map((each) => ({
    ...each,
    from: relative('packages/server/src', each.file).split('/'),
    to: relative('packages/server/src', each.target).split('/'),
  }))
  .filter(({ from, to }) => from[0] !== to[0]);
const named = (list) => list.map(({ file, specifier }) => `${file} -> ${specifier}`);

test('a package imports only the packages below it', () => {
  const used = ({ specifier, target }) => (target ? target.split('/')[1] : /^@tillgate\/(\w+)/.exec(specifier)?.[1]);
  expect(imports.length).toBeGreaterThan(500);
  expect(
    named(imports.filter((each) => used(each) && ![each.name, ...MAY_IMPORT[each.name]].includes(used(each)))),
  ).toEqual([]);
});

test('the runtime, the database and the ledger know of no feature', () => {
  expect(named(inServer.filter(({ from, to }) => LAYERS[from[0]] && !LAYERS[from[0]].includes(to[0])))).toEqual([]);
});

test('a feature is reached only through its index', () => {
  expect(named(inServer.filter(({ to }) => to.length > 1 && !SHARED.includes(to[0]) && to[1] !== 'index.ts'))).toEqual(
    [],
  );
});

test('no features depend on each other in a circle', () => {
  const edges = inServer.filter(
    ({ from, to, isType }) => !isType && [from, to].every((path) => path.length > 1 && !SHARED.includes(path[0])),
  );
  const circlesFrom = (path) =>
    [...new Set(edges.filter(({ from }) => from[0] === path.at(-1)).map(({ to }) => to[0]))].flatMap((next) =>
      path.includes(next) ? [[...path, next].join(' -> ')] : circlesFrom([...path, next]),
    );
  expect([...new Set(edges.map(({ from }) => from[0]))].flatMap((start) => circlesFrom([start]))).toEqual([]);
});

test('each folder of the contract has one in the server, with an index, its handlers, and its rows in rows.ts', () => {
  const features = readdirSync('openapi').filter((name) => existsSync(join('openapi', name, 'tag.yaml')));
  const faults = features.flatMap((name) => {
    const folder = join('packages/server/src', name);
    const files = readdirSync(folder);
    const hasRow = (file) => /^(export )?interface \w+Row\b/m.test(readFileSync(join(folder, file), 'utf8'));
    // The system's few handlers are the whole feature, and stand in its index.
    const wanted = name === 'system' ? ['index.ts'] : ['index.ts', 'handlers.ts'];
    return [
      ...wanted.filter((file) => !files.includes(file)).map((file) => `${name} lacks ${file}`),
      ...files.filter((file) => file !== 'rows.ts' && hasRow(file)).map((file) => `${name}/${file} declares a row`),
    ];
  });
  expect([features.length > 10, faults]).toEqual([true, []]);
});
