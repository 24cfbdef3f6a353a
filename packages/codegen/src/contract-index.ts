// Lists each feature's tag, operations and events at the foot of openapi.yaml, so that adding an operation is one file.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { type Operation, parseRoute } from './document.ts';

const MARKER = /^# The index\..*\n/m;
const NOT_OPERATIONS = ['tag.yaml', 'schemas.yaml', 'events.yaml'];

function readYaml<T>(folder: string, file: string): T {
  try {
    return parse(readFileSync(join(folder, file), 'utf8'));
  } catch (error) {
    throw new Error(`openapi/${file}: ${(error as Error).message}`);
  }
}

function indexOperation(paths: Record<string, Record<string, object>>, folder: string, file: string): void {
  const operation = readYaml<Operation>(folder, file);
  if (!file.endsWith(`/${operation.operationId}.yaml`))
    throw new Error(`openapi/${file} should be named after its operationId`);
  const { method, path } = parseRoute(operation['x-route']);
  if (paths[path]?.[method]) throw new Error(`openapi/${file} repeats the route ${operation['x-route']}`);
  paths[path] = { ...paths[path], [method]: { $ref: file } };
}

/** The text that openapi.yaml should have. */
export function indexedContract(folder: string): string {
  const features = readdirSync(folder)
    .filter((name) => existsSync(join(folder, name, 'tag.yaml')))
    .map((name) => ({ name, tag: readYaml<{ 'x-order': number }>(folder, `${name}/tag.yaml`) }))
    .sort((a, b) => a.tag['x-order'] - b.tag['x-order']);
  const paths: Record<string, Record<string, object>> = {};
  for (const { name } of features) {
    const files = readdirSync(join(folder, name)).filter(
      (file) => file.endsWith('.yaml') && !NOT_OPERATIONS.includes(file),
    );
    for (const file of files.sort()) indexOperation(paths, folder, `${name}/${file}`);
  }
  const index = {
    tags: features.map(({ name, tag: { 'x-order': _, ...tag } }) => ({ ...tag, 'x-feature': name })),
    paths,
    'x-events': features
      .map(({ name }) => ({ $ref: `${name}/events.yaml` }))
      .filter(({ $ref }) => existsSync(join(folder, $ref))),
  };
  const text = readFileSync(join(folder, 'openapi.yaml'), 'utf8');
  const marker = MARKER.exec(text);
  if (!marker) throw new Error('openapi/openapi.yaml has lost the comment that starts "# The index."');
  return text.slice(0, marker.index + marker[0].length) + stringify(index, { lineWidth: 120 });
}
