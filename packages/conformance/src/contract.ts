// Judges replies by the bundled document alone, with Ajv. The server validates with zod, and shares none of this.
import { readFileSync } from 'node:fs';
import type { ErrorProfile } from '@tillgate/contract';
import { bundlePath } from '@tillgate/contract/bundles';
import { parseStrict } from '@tillgate/contract/strict';
import { Ajv2020 } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';

// biome-ignore lint/suspicious/noExplicitAny: the document, and the replies under test, are JSON of any shape
export type Json = any;

export interface Endpoint {
  id: string;
  method: string;
  path: string;
  audience: 'merchant' | 'operator' | 'public';
  /** The operation as the document has it. */
  operation: Json;
}

export interface Answer {
  status: number;
  headers: Headers;
  body: Json;
}

export interface Contract {
  document: Json;
  endpoints: Endpoint[];
  /** Follows a reference. */
  resolve(node: Json): Json;
  find(method: string, path: string): Endpoint | undefined;
  /** How a value breaks a schema of the document. */
  faultsOf(schema: Json, value: unknown): string[];
  /** How an answer breaks the document. An unrouted request has no endpoint. */
  violationsOf(endpoint: Endpoint | undefined, answer: Answer): string[];
}

const OUR_HEADERS = /^(x-(ratelimit|error|should|action|request)-|retry-after$|idempotent-)/;
const loaded = new Map<string, Contract>();

function createContract(document: Json): Contract {
  const ajv = new Ajv2020({
    strict: false,
    allErrors: true,
    inlineRefs: false,
    validateSchema: false,
    code: { optimize: false },
  });
  formats.default(ajv);
  const absolute = (schema: Json): string =>
    JSON.stringify(schema).replaceAll('"#/components/', '"contract#/components/');
  ajv.addSchema({ components: { schemas: document.components.schemas } }, 'contract');
  const sources = new WeakMap<object, string>();
  const validators = new Map<string, ReturnType<Ajv2020['compile']>>();

  const resolve = (node: Json): Json =>
    node?.$ref
      ? resolve(
          node.$ref
            .split('/')
            .slice(1)
            .reduce((parent: Json, key: string) => parent[key], document),
        )
      : node;

  function faultsOf(schema: Json, value: unknown): string[] {
    const source = sources.get(schema) ?? absolute(schema);
    const validate = validators.get(source) ?? ajv.compile(JSON.parse(source));
    sources.set(schema, source);
    validators.set(source, validate);
    return validate(value)
      ? []
      : (validate.errors ?? []).map((error) =>
          `${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`.trim(),
        );
  }

  function headerFaults(declared: Record<string, Json>, headers: Headers): string[] {
    const names = Object.keys(declared).map((name) => name.toLowerCase());
    const undeclared = [...headers.keys()]
      .filter((name) => OUR_HEADERS.test(name) && !names.includes(name))
      .map((name) => `header ${name} is not declared`);
    return undeclared.concat(
      Object.entries(declared).flatMap(([name, node]) => {
        const { required, schema } = resolve(node);
        const value = headers.get(name);
        if (value === null) return required ? [`header ${name} is absent`] : [];
        return faultsOf(schema, schema.type === 'integer' ? Number(value) : value).map(
          (fault) => `header ${name} ${fault}`,
        );
      }),
    );
  }

  /** The code on the wire must be one that this very cause takes, not merely one that the status allows. */
  function causeFaults(media: Json, { headers, body }: Answer): string[] {
    const cause = headers.get('X-Error-Code');
    const examples = Object.values(media.examples ?? {})
      .map(resolve)
      .filter(({ summary }) => summary === cause);
    const codeOf = (envelope: Json): unknown => envelope?.error?.code ?? envelope?.code;
    const fits = (example: Json): boolean =>
      codeOf(example.value) === codeOf(body) &&
      example['x-headers']['X-Should-Retry'] === headers.get('X-Should-Retry');
    return !cause || examples.some(fits)
      ? []
      : [`${cause} is not shown as ${codeOf(body)}, or has the wrong X-Should-Retry`];
  }

  const endpoints = Object.entries<Json>(document.paths).flatMap(([path, item]) =>
    Object.entries<Json>(item).map(([method, operation]): Endpoint => {
      const audience = !operation.security ? 'merchant' : operation.security.length ? 'operator' : 'public';
      return { id: operation.operationId, method: method.toUpperCase(), path, audience, operation };
    }),
  );
  const patterns = endpoints.map((endpoint) => ({
    endpoint,
    pattern: new RegExp(`^${endpoint.path.replace(/\{\w+\}/g, '[^/]+')}$`),
  }));

  return {
    document,
    endpoints,
    resolve,
    faultsOf,
    find: (method, path) =>
      patterns.find(({ endpoint, pattern }) => endpoint.method === method && pattern.test(path))?.endpoint,
    violationsOf(endpoint, answer) {
      const { responses } = endpoint?.operation ?? document['x-unrouted'];
      const declared = resolve(responses[answer.status]);
      if (!declared) return [`status ${answer.status} is not declared`];
      const mediaType = String(answer.headers.get('Content-Type')).split(';')[0] as string;
      const media = declared.content?.[mediaType];
      if (!media) return [`content type ${mediaType} is not declared`];
      const isMiscounted = answer.body?.data_count !== undefined && answer.body.data_count !== answer.body.data?.length;
      return [
        ...headerFaults(declared.headers, answer.headers),
        ...faultsOf(media.schema, answer.body).map((fault) => `body ${fault}`),
        ...causeFaults(media, answer),
        ...(isMiscounted ? ['data_count is not the number of rows'] : []),
      ];
    },
  };
}

export function loadContract(profile: ErrorProfile): Contract {
  const contract = loaded.get(profile) ?? createContract(parseStrict(readFileSync(bundlePath(profile), 'utf8')));
  loaded.set(profile, contract);
  return contract;
}
