import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parseStrict } from '@tillgate/contract/strict';
import { type Document, endpointsOf, type Reply, resolve } from './document.ts';
import { readErrorTables } from './error-tables.ts';
import { GENERATED } from './generate.ts';
import { bundle, inScratchFolder, redocly } from './redocly/cli.ts';

/** Where each cause appears on the wire. A cause that moves to a status which the operation already has is a break that no schema shows. */
function errorForms(document: Document): Map<string, Set<string>> {
  const forms = new Map<string, Set<string>>();
  for (const { method, path, operation } of endpointsOf(document)) {
    for (const [status, reply] of Object.entries(operation.responses ?? {})) {
      for (const example of Object.values(resolve<Reply>(document, reply).content ?? {}).flatMap(({ examples = {} }) =>
        Object.values(examples),
      )) {
        const { summary, 'x-code': code } = resolve<{ summary: string; 'x-code': string }>(document, example);
        const place = `${method.toUpperCase()} ${path}: ${summary}`;
        forms.set(place, new Set(forms.get(place)).add(`${status} ${code}`));
      }
    }
  }
  return forms;
}

function movedErrors(base: Document, revision: Document): string[] {
  const now = errorForms(revision);
  return [...errorForms(base)].flatMap(([place, was]) => {
    const forms = now.get(place);
    return forms && [...was].some((form) => !forms.has(form))
      ? [`${place} was ${[...was].join(' or ')}, and is now ${[...forms].join(' or ')}`]
      : [];
  });
}

interface Change {
  path: string;
  impact: string;
  verdicts: { message: string }[];
}

const readable = (pointer: string): string =>
  pointer
    .replace(/^#\/paths\/|\/content\/[^/]+\/schema|\/\$ref|\/properties/g, '')
    .replaceAll('/', ' ')
    .replaceAll('~1', '/');

/** A new type of event is no break, so the union of all events is compared by those that the base has. */
function withoutNewEvents(base: Document, revision: Document): Document {
  const copy = structuredClone(revision);
  for (const [name, schema] of Object.entries(copy.components.schemas)) {
    const known = base.components.schemas[name]?.oneOf;
    if (schema['x-any-event'] && known)
      schema.oneOf = known.filter(({ $ref }) => schema.oneOf?.some((variant) => variant.$ref === $ref));
  }
  return copy;
}

function schemaBreaks(base: Document, revision: Document): string[] {
  return inScratchFolder((folder) => {
    const [before, after, output] = ['base', 'revision', 'report'].map((name) => join(folder, `${name}.json`)) as [
      string,
      string,
      string,
    ];
    writeFileSync(before, JSON.stringify(base));
    writeFileSync(after, JSON.stringify(withoutNewEvents(base, revision)));
    writeFileSync(join(folder, 'redocly.yaml'), 'extends: [diff-recommended]\n');
    // Statuses, types and codes in replies may gain values.
    const flags = ['--config', join(folder, 'redocly.yaml'), '--skip-rule', 'enum-values-added', '--fail-on', 'none'];
    redocly('diff', before, after, ...flags, '--format', 'json', '--output', output);
    const { changes }: { changes: Change[] } = JSON.parse(readFileSync(output, 'utf8'));
    return changes
      .filter(({ impact }) => impact === 'major')
      .flatMap(({ path, verdicts }) => verdicts.map(({ message }) => `${readable(path)}: ${message}`));
  });
}

/** What in `root`'s working copy of the contract would break a client written against `ref`, under any profile. */
export function breakingChanges(root: string, ref: string): string[] {
  const git = (...args: string[]): string => {
    const { status, stdout } = spawnSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 28 });
    if (status !== 0) throw new Error(`git does not know the ref ${JSON.stringify(ref)}.`);
    return stdout;
  };
  const commit = git('rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`).trim();
  const files = git('ls-tree', '--name-only', commit, `${GENERATED}/openapi/`).split('\n').filter(Boolean);
  const contractFolder = join(root, 'openapi');
  const current = bundle(contractFolder, Object.keys(readErrorTables(contractFolder).profiles));

  const profilesOf = new Map<string, string[]>();
  for (const file of files) {
    const profile = basename(file, '.json');
    const base = parseStrict<Document>(git('show', `${commit}:${file}`));
    const revision = current[profile];
    const isSame = isDeepStrictEqual(base, revision);
    const breaks = !revision
      ? ['The profile was removed']
      : isSame
        ? []
        : [...schemaBreaks(base, revision), ...movedErrors(base, revision)];
    for (const message of new Set(breaks)) profilesOf.set(message, [...(profilesOf.get(message) ?? []), profile]);
  }
  return [...profilesOf].map(
    ([message, profiles]) => `${message} [${profiles.length === files.length ? 'every profile' : profiles.join(', ')}]`,
  );
}
