import { brotliCompressSync, constants, gzipSync } from 'node:zlib';

// In order of preference. Brotli's default quality would take seconds over the contract.
const ENCODERS = {
  br: (body: Uint8Array) => brotliCompressSync(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }),
  gzip: (body: Uint8Array) => gzipSync(body),
};
type Encoding = keyof typeof ENCODERS;

const made = new WeakMap<Uint8Array, Partial<Record<Encoding, Uint8Array>>>();

/** The encoding that an `Accept-Encoding` header weighs highest, if it weighs any at least as high as none. */
export function preferredEncoding(header = ''): Encoding | undefined {
  const weights = new Map(
    header.split(',').map((wish) => {
      const [name, weight = 'q=1'] = wish.split(';').map((part) => part.trim().toLowerCase());
      return [name, Number(weight.slice(2))];
    }),
  );
  const weightOf = (name: string): number => weights.get(name) ?? weights.get('*') ?? 0;
  // `Object.keys` forgets the type of its keys.
  return (Object.keys(ENCODERS) as Encoding[])
    .filter((name) => weightOf(name) > 0 && weightOf(name) >= weightOf('identity'))
    .sort((a, b) => weightOf(b) - weightOf(a))[0];
}

/** Each body is compressed once, because the routes that send these count against no rate limit. */
export function compressed(body: Uint8Array, encoding: Encoding): Uint8Array {
  const encodings = made.get(body) ?? {};
  made.set(body, encodings);
  encodings[encoding] ??= ENCODERS[encoding](body);
  return encodings[encoding];
}
