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
const SERVER = 'packages/server/src';
const LAYERS = { runtime: [], db: ['runtime'], ledger: ['runtime', 'db'] };

const imports = readdirSync('packages').flatMap((name) =>
  ['src', 'browser', 'generated', 'tools']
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
  .filter(({ file, target }) => file.startsWith(SERVER) && target?.startsWith(SERVER))
  .map((each) => ({
    ...each,
    from: relative(SERVER, each.file).split('/'),
    to: relative(SERVER, each.target).split('/'),
  }));
const features = readdirSync('openapi').filter((name) => existsSync(join('openapi', name, 'tag.yaml')));
const filesOf = (feature) => readdirSync(join(SERVER, 'features', feature), { recursive: true });
const textOf = (feature, file) => readFileSync(join(SERVER, 'features', feature, file), 'utf8');
const named = (list) => list.map(({ file, specifier }) => `${file} -> ${specifier}`);

test('a package imports only the packages below it', () => {
  const used = ({ specifier, target }) => (target ? target.split('/')[1] : /^@tillgate\/(\w+)/.exec(specifier)?.[1]);
  expect(imports.length).toBeGreaterThan(500);
  expect(
    named(imports.filter((each) => used(each) && ![each.name, ...MAY_IMPORT[each.name]].includes(used(each)))),
  ).toEqual([]);
});

test('no files import each other in a circle, types included', () => {
  const circles = [];
  const done = new Set();
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' -> '));
    if (path.includes(file) || done.has(file)) return;
    for (const { target } of imports.filter((each) => each.file === file && each.target))
      visit(target, [...path, file]);
    done.add(file);
  }
  for (const { file } of imports) visit(file, []);
  expect(circles).toEqual([]);
});

test('the platform knows no feature, and its lower layers none of the higher', () => {
  const isUpward = ({ from, to }) =>
    to[0] !== 'platform' || (LAYERS[from[1]] && to.length > 2 && ![from[1], ...LAYERS[from[1]]].includes(to[1]));
  expect(named(inServer.filter((each) => each.from[0] === 'platform' && isUpward(each)))).toEqual([]);
});

test('a feature imports only types from another, through its index, so start.ts shows all that it is given', () => {
  const across = inServer.filter(({ from, to }) => from[0] === 'features' && to[0] === 'features' && from[1] !== to[1]);
  expect(across.length).toBeGreaterThan(10);
  expect(named(across.filter(({ to, isType }) => !isType || to[2] !== 'index.ts'))).toEqual([]);
});

test('each folder of the contract is one feature, with an index and its handlers', () => {
  expect(readdirSync(join(SERVER, 'features')).sort()).toEqual(features.toSorted());
  const missing = features.flatMap((name) =>
    ['index.ts', 'handlers.ts'].filter((file) => !filesOf(name).includes(file)).map((file) => `${name}/${file}`),
  );
  expect(missing).toEqual([]);
});

test("a feature's SQL is all in its store.sql, where it is checked against the schema", () => {
  const withSql = features.flatMap((name) =>
    filesOf(name)
      .filter(
        (file) =>
          file.endsWith('.ts') && /\b(SELECT|INSERT INTO|UPDATE|DELETE FROM) |query(<.*>)?\(/.test(textOf(name, file)),
      )
      .map((file) => `${name}/${file}`),
  );
  expect(withSql).toEqual([]);
});
