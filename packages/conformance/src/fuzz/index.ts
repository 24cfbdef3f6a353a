// Builds valid and broken requests from the document. Whatever the schema refuses, the server must refuse; a valid
// request may fail only for a stated rule; and nothing may answer 500.
import assert from 'node:assert/strict';
import type { OperationId } from '@tillgate/contract';
import fc from 'fast-check';
import type { Answer, Contract, Endpoint, Json } from '../contract.ts';
import type { Probe } from '../probe.ts';
import { releaseSpare, spareUrl } from '../receiver.ts';
import { mediaOf, prepare, type Scenario } from '../suite.ts';
import { suites } from '../suites/index.ts';
import { damaged, fitting, junkText, type Source } from './values.ts';

/** The rules that the contract states in words, because a schema cannot. The rest are covered by an operation's own errors. */
const STATED_IN_WORDS =
  /^(Input should have at most \d+ decimal places|Input should be (?!of type|one of|greater|less|a decimal|a positive|valid JSON)|Should be given only once|Text should have no NUL|A number this large)/;

interface Case {
  body?: Json;
  query: Record<string, string>;
}

function judge(answer: Answer, isValid: boolean, sent: Case): void {
  const context = `${JSON.stringify(sent).slice(0, 600)} got ${JSON.stringify(answer.body).slice(0, 600)}`;
  const cause = answer.headers.get('X-Error-Code');
  assert.notEqual(answer.status, 500, context);
  if (!isValid) assert.equal(cause, 'VALIDATION_ERROR', `A broken request was not refused: ${context}`);
  else if (cause === 'VALIDATION_ERROR') {
    for (const { message } of answer.body.error.details.issues)
      assert.match(message, STATED_IN_WORDS, `A valid request was refused: ${context}`);
  }
}

const queryParameters = ({ resolve }: Contract, { operation }: Endpoint): Json[] =>
  operation.parameters.map(resolve).filter((parameter: Json) => parameter.in === 'query');

function isValidQuery(contract: Contract, endpoint: Endpoint, query: Case['query']): boolean {
  return queryParameters(contract, endpoint).every(({ name, required, schema }) => {
    const text = query[name];
    if (text === undefined || (endpoint.method.toUpperCase() === 'GET' && !text.trim())) return !required;
    const isLiteral = contract.resolve(schema).type !== 'string' && /^(true|false|-?\d+(\.\d+)?)$/.test(text);
    return contract.faultsOf(schema, isLiteral ? JSON.parse(text) : text).length === 0;
  });
}

/** The body as the contract's introduction says that it is read: `[]` for an object, and `null` for a field left out. */
function asRead(contract: Contract, node: Json, value: Json): Json {
  const { oneOf, items, type, properties } = contract.resolve(node) ?? {};
  if (typeof value !== 'object' || value === null) return value;
  if (oneOf) {
    const variant = oneOf.find((one: Json) => contract.resolve(one).properties.type.const === value.type);
    return asRead(contract, variant, value);
  }
  if (Array.isArray(value))
    return type === 'object' && value.length === 0 ? {} : value.map((item) => asRead(contract, items, item));
  if (!properties) return value;
  const isLeftOut = (member: Json): boolean =>
    member && !member['x-refuses-null'] && contract.faultsOf(member, null).length > 0;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([name, member]) => member !== null || !isLeftOut(properties[name]))
      .map(([name, member]) => [name, asRead(contract, properties[name], member)]),
  );
}

function casesFor(source: Source, endpoint: Endpoint, schema: Json, pinned: object): fc.Arbitrary<Case> {
  const values = queryParameters(source.contract, endpoint).map((parameter) => [
    parameter.name,
    fc.oneof(
      { weight: 4, arbitrary: fitting(source, parameter.schema).map(String) },
      { weight: 1, arbitrary: junkText },
    ),
  ]);
  const query = fc.record(Object.fromEntries(values), { requiredKeys: [] }) as fc.Arbitrary<Case['query']>;
  if (!schema) return fc.record({ query });
  const valid = fitting(source, schema).map((body) => ({ ...(body as object), ...pinned }));
  return fc.record({ query, body: fc.oneof(valid, valid.chain(damaged)) });
}

async function fuzz(probe: Probe, endpoint: Endpoint, options: { seed: number; numRuns: number }): Promise<void> {
  const { contract } = probe;
  const { send, request } = await prepare(probe, suites, endpoint);
  const schema = request.bytes ? undefined : mediaOf(endpoint)?.schema;
  const pinned = suites.map((suite) => suite.pinned?.[endpoint.id as OperationId]).find(Boolean) ?? {};
  const source = { contract, ownUrl: await spareUrl(probe) };
  for (const made of fc.sample(casesFor(source, endpoint, schema, pinned), options)) {
    const sent: Case = JSON.parse(JSON.stringify(made));
    const isValid =
      (!schema || contract.faultsOf(schema, asRead(contract, schema, sent.body)).length === 0) &&
      isValidQuery(contract, endpoint, sent.query);
    if (
      isValid &&
      Object.entries(pinned).some(([name, value]) => JSON.stringify(sent.body[name]) !== JSON.stringify(value))
    )
      continue;
    judge(await send({ query: sent.query, body: sent.body, headers: { Prefer: 'respond-async' } }), isValid, sent);
  }
}

/** For a probe on the `standard` profile. The same seed gives the same requests. */
export function fuzzScenarios(contract: Contract, options: { seed: number; numRuns: number }): Scenario[] {
  return contract.endpoints
    .filter((endpoint) => endpoint.audience !== 'public' && !endpoint.operation['x-alias-of'])
    .filter((endpoint) => mediaOf(endpoint) || queryParameters(contract, endpoint).length > 0)
    .map((endpoint) => ({
      name: `${endpoint.id} agrees with its schema (seed ${options.seed})`,
      run: (probe) => fuzz(probe, endpoint, options).finally(() => releaseSpare(probe)),
    }));
}
