// A typed function for each statement of a `.sql` file. PgTyped parses the file and has PostgreSQL describe each statement.
// Its own emitter is not used, because that types a status as any string and a JSON column as any JSON.
import { parseSQLFile, queryASTToIR } from '@pgtyped/parser';
import { getTypes, type IQueryTypes, type MappableType } from '@pgtyped/query';
import { processSQLQueryIR } from '@pgtyped/runtime';
import type { AsyncQueue } from '@pgtyped/wire';
import { type Column, typeOf } from './tables.ts';

const nameOf = (type: MappableType): string => (typeof type === 'string' ? type : type.name);

function parametersOf({ paramMetadata: { mapping, params } }: IQueryTypes): string {
  const members = mapping.map((parameter, place) => {
    const type = typeOf(nameOf(params[place] ?? ''));
    // JSON is passed as text, since the driver would write an array as one of PostgreSQL's.
    const given = type === 'unknown' ? 'string' : type.endsWith('[]') ? `readonly ${type}` : type;
    return 'required' in parameter && parameter.required
      ? `${parameter.name}: ${given}`
      : `${parameter.name}?: ${given} | null`;
  });
  return members.length > 0 ? `{ ${members.join('; ')} }` : 'void';
}

/** A column named `"x!"` is never null, and one named `"x?"` may be, whatever PostgreSQL can tell. */
function resultOf({ returnTypes }: IQueryTypes, columns: Column[]): string {
  const isWhole = (table: string | undefined): boolean =>
    table !== undefined &&
    columns.every(
      ({ table: owner, name }) =>
        owner !== table || returnTypes.some((each) => each.comment === table && each.returnName === name),
    );
  const whole = returnTypes.map(({ comment }) => comment).find(isWhole);
  const members = returnTypes
    .filter(({ comment, columnName, returnName }) => !(whole && comment === whole && columnName === returnName))
    .map(({ comment: table, columnName, returnName, type }) => {
      const [, name, hint] = /^(.*?)([!?]?)$/.exec(returnName) ?? [];
      const known = table ? `Row<'${table}'>['${columnName}']` : typeOf(nameOf(type));
      if (hint === '!') return `${name}: ${table ? `NonNullable<${known}>` : known}`;
      return `${/^\w+$/.test(String(name)) ? name : `'${returnName}'`}: ${known}${hint || !table ? ' | null' : ''}`;
    });
  return (
    [whole && `Row<'${whole}'>`, members.length > 0 && `{ ${members.join('; ')} }`].filter(Boolean).join(' & ') ||
    'object'
  );
}

async function emitStatement(source: string, block: string, columns: Column[], queue: AsyncQueue): Promise<string> {
  const [, comment = '', name, body = ''] = /^((?:--.*\n)*)\/\* @name (\w+) \*\/\n([\s\S]*)$/.exec(block) ?? [];
  const { queries, events } = parseSQLFile(`/* @name ${name} */\n${body}`);
  if (!name || !queries[0] || queries.length > 1 || events.some((event) => 'critical' in event))
    throw new Error(`${source}: this is not one named statement that ends in a semicolon:\n${block}`);
  const statement = processSQLQueryIR(queryASTToIR(queries[0]));
  const types = await getTypes(statement, queue);
  if ('errorCode' in types) throw new Error(`${source}, ${name}: ${types.message}. ${types.hint ?? ''}`);

  const tags = comment.match(/(?<=@)\w+/g)?.map(String) ?? [];
  const prose = comment
    .replace(/^-- @.*\n/gm, '')
    .replace(/^-- ?/gm, '')
    .trim()
    .replaceAll('\n', ' ');
  const text = JSON.stringify(statement.query.replace(/"(\w+)[!?]"/g, '"$1"'));
  const sql = tags.includes('prepared') ? `prepared(${text})` : text;
  const shape = ['feed', 'one', 'first'].find((tag) => tags.includes(tag)) ?? 'many';
  const definition =
    shape === 'feed'
      ? `feed<'${/json_populate_recordset\(null::(\w+)/.exec(body)?.[1]}'>(${sql})`
      : `${shape}<${parametersOf(types)}, ${resultOf(types, columns)}>(\n  ${sql},\n  ${JSON.stringify(statement.mapping.map((each) => each.name))},\n)`;
  return `${prose && `/** ${prose} */\n`}export const ${name} = ${definition};\n`;
}

/** Statements are separated by empty lines. A block of comments alone is a heading. */
export async function emitStatements(
  source: string,
  text: string,
  columns: Column[],
  queue: AsyncQueue,
): Promise<string> {
  const definitions: string[] = [];
  for (const block of text.trim().split(/\r?\n\s*\n/))
    if (!/^(--.*\n?)+$/.test(block)) definitions.push(await emitStatement(source, block, columns, queue));
  const code = definitions.join('\n');
  const importOf = (kind: string, names: string[], file: string): string => {
    const used = names.filter((name) => new RegExp(`\\b${name}[<(]`).test(code));
    return used.length > 0 ? `import ${kind}{ ${used.join(', ')} } from '../src/platform/db/${file}';\n` : '';
  };
  return `// Its source is src/${source}.
${importOf('', ['prepared'], 'database.ts')}${importOf('', ['feed', 'first', 'many', 'one'], 'statement.ts')}${importOf('type ', ['Row'], 'tables.ts')}
${code}`;
}
