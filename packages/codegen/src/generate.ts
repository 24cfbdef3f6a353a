import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import openapiTS, { astToString, type OpenAPI3 } from 'openapi-typescript';
import { indexedContract } from './contract-index.ts';
import type { Document } from './document.ts';
import { emitClient, emitMethodErrors, emitResources } from './emit/client.ts';
import { emitErrorTables, emitErrorTypes } from './emit/errors.ts';
import { emitPostman } from './emit/postman.ts';
import { emitEvents, emitOperations, emitRoutes, emitSchemas } from './emit/routes.ts';
import { readErrorTables } from './error-tables.ts';
import { publish } from './publish.ts';
import { addExamples, emitExamples, readExamples } from './recorded-examples.ts';
import { bundle, lintSource } from './redocly/cli.ts';
import { profileGuide } from './redocly/error-guide.ts';

export const GENERATED = 'packages/contract/generated';
const NOTICE = 'Generated from openapi/ by `npm run generate`. Do not edit.';

/** Every generated file's path from `root`, and the text that it should have. */
async function render(root: string): Promise<Map<string, string>> {
  const contractFolder = join(root, 'openapi');
  const tables = readErrorTables(contractFolder);
  lintSource(contractFolder);
  const bundles = bundle(contractFolder, Object.keys(tables.profiles));
  const standard = bundles.standard as Document;
  const examples = readExamples(contractFolder, standard);
  for (const document of Object.values(bundles)) addExamples(document, examples);
  const sources = {
    examples: emitExamples(examples),
    api: astToString(
      await openapiTS(structuredClone(standard) as unknown as OpenAPI3, { defaultNonNullable: false, silent: true }),
    ),
    schemas: emitSchemas(standard),
    routes: emitRoutes(standard),
    operations: emitOperations(standard),
    events: emitEvents(standard),
    errors: emitErrorTables(tables),
    'error-types': emitErrorTypes(tables),
    'method-errors': emitMethodErrors(bundles),
    resources: emitResources(standard),
    client: emitClient(standard, tables),
  };
  return new Map([
    ...Object.entries(sources).map(([name, source]) => [`${GENERATED}/${name}.ts`, `// ${NOTICE}\n${source}`] as const),
    ...Object.entries(bundles).map(
      ([name, document]) =>
        [`${GENERATED}/openapi/${name}.json`, `${JSON.stringify(publish(document), null, 1)}\n`] as const,
    ),
    [`${GENERATED}/postman.json`, emitPostman(standard)],
    ['docs/error-profiles.md', `<!-- ${NOTICE} -->\n${profileGuide(tables)}`],
  ]);
}

function generatedOnDisk(root: string): string[] {
  if (!existsSync(join(root, GENERATED))) return [];
  return readdirSync(join(root, GENERATED), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)));
}

/** Brings the generated files under `root` up to date, or with `check` only looks. Returns those that were stale. */
export async function generate(root: string, { check }: { check: boolean }): Promise<string[]> {
  const stale: string[] = [];
  const settle = (path: string, text: string | undefined): void => {
    const file = join(root, path);
    if (existsSync(file) && readFileSync(file, 'utf8') === text) return;
    stale.push(path);
    if (check) return;
    mkdirSync(dirname(file), { recursive: true });
    if (text === undefined) rmSync(file);
    else writeFileSync(file, text);
  };
  settle('openapi/openapi.yaml', indexedContract(join(root, 'openapi')));
  const files = await render(root);
  for (const path of new Set([...files.keys(), ...generatedOnDisk(root)])) settle(path, files.get(path));
  return stale;
}
