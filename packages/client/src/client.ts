import type { ErrorProfile, paths } from '@tillgate/contract';
import type { MethodEntry, Page, RequestOptions } from '@tillgate/contract/calls';
import { errorLayouts, type Methods, methods } from '@tillgate/contract/generated/client';
import createFetchClient, { type Client as FetchClient } from 'openapi-fetch';
import { type ErrorOf, errorOfReply, TillgateError } from './error.ts';
import { paged } from './paged.ts';
import { type RawResult, withEmptyRepliesAsErrors } from './raw.ts';
import { checkSettings } from './settings.ts';
import { createTransport, type TransportOptions } from './transport.ts';

export interface ClientOptions<Profile extends ErrorProfile = 'standard'> extends TransportOptions {
  /** Selects the shape of errors, and with it the type of their `code`. */
  errorProfile?: Profile;
  /** Sent with every request, such as `Accept-Language`. */
  headers?: Record<string, string>;
}

export interface Client<Profile extends ErrorProfile = 'standard'> extends Methods {
  /** The plain openapi-fetch client. It authenticates and retries too, and gives `{data, error}` for any reply. */
  raw: FetchClient<paths>;
  /** Sends any request, authenticated and retried, and gives the last reply whatever its status. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
  /** Narrows to this client's error, with the codes of its profile. */
  isError(error: unknown): error is ErrorOf<Profile>;
}

type Untyped = {
  request(method: string, path: string, init: object): Promise<RawResult<string>>;
};

function parse(text: string | undefined): { success?: boolean; message?: string; data?: unknown } | undefined {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

export function createClient<Profile extends ErrorProfile = 'standard'>(
  options: ClientOptions<Profile>,
): Client<Profile> {
  checkSettings(options);
  const baseUrl = options.baseUrl.trim().replace(/\/+$/, '');
  const profile = options.errorProfile ?? 'standard';
  const headers = { 'Error-Profile': profile, ...options.headers };
  const transport = createTransport(options);
  const raw = createFetchClient<paths>({ baseUrl, headers, fetch: transport });

  async function call(
    [method, path]: MethodEntry,
    pathValues: object,
    input: object | undefined,
    given: RequestOptions = {},
  ): Promise<{ data?: unknown }> {
    if (/[^ -~]/.test(given.idempotencyKey ?? ''))
      throw new TypeError('idempotencyKey travels in a header, so it must be printable ASCII. Encode or hash it.');
    const isBytes = input instanceof Uint8Array;
    const hasBody = method === 'POST' || method === 'PATCH';
    let sent: Request | undefined;
    const { response, data, error } = await (raw as unknown as Untyped).request(method, path, {
      params: { path: pathValues, query: hasBody ? given.query : { ...input, ...given.query } },
      body: hasBody ? input : undefined,
      bodySerializer: isBytes ? (bytes: Uint8Array) => bytes : undefined,
      headers: {
        ...(isBytes && { 'Content-Type': 'application/octet-stream' }),
        'Idempotency-Key': given.idempotencyKey,
        ...given.headers,
      },
      parseAs: 'text',
      fetch(request: Request) {
        sent = request;
        return transport(request, given);
      },
    });
    const { success, message: _, ...result } = parse(data) ?? {};
    if (response.ok && success === true) return result;
    throw errorOfReply(
      response,
      typeof error === 'object' ? error : undefined,
      errorLayouts[profile],
      sent?.headers.get('Idempotency-Key') ?? undefined,
    );
  }

  function methodOf(entry: MethodEntry): (...args: unknown[]) => unknown {
    const names = Array.from(entry[1].matchAll(/\{(\w+)\}/g), ([, name]) => name);
    return (...args) => {
      // An absent id would turn the path into another route's.
      const missing = names.find((_, index) => typeof args[index] !== 'string' || /^\.{0,2}$/.test(args[index]));
      if (missing) throw new TypeError(`${entry[0]} ${entry[1]} needs its ${missing}, as a string`);
      const pathValues = Object.fromEntries(names.map((name, index) => [name, args[index]]));
      const [input, given] = args.slice(names.length) as [object?, RequestOptions?];
      if (entry[2] !== 'page') return call(entry, pathValues, input, given).then(({ data }) => data);
      return paged(
        (cursor) =>
          call(entry, pathValues, cursor === undefined ? input : { ...input, cursor }, given) as Promise<Page<unknown>>,
      );
    };
  }

  const client: Record<string, unknown> = {
    raw: withEmptyRepliesAsErrors(raw),
    isError: (error: unknown) => error instanceof TillgateError,
    fetch(path: string, init?: RequestInit) {
      const request = new Request(baseUrl + path, init);
      for (const [name, value] of Object.entries(headers))
        if (!request.headers.has(name)) request.headers.set(name, value);
      return transport(request, { signal: init?.signal ?? undefined });
    },
  };
  for (const [name, entry] of Object.entries(methods)) {
    const parts = name.split('.');
    const leaf = parts.pop() as string;
    let node = client;
    for (const part of parts) {
      node[part] ??= {};
      node = node[part] as typeof client;
    }
    node[leaf] = methodOf(entry);
  }
  return client as unknown as Client<Profile>;
}
