import type { IncomingMessage } from 'node:http';
import { invalid, refuse } from '../runtime/refusal.ts';

export const MAX_JSON_BYTES = 1024 * 1024;
const MAX_DEPTH = 32;
const NOTHING = Buffer.alloc(0);

/** A body past the limit is refused as soon as that is known, by its declared length if it has one. */
export function readBytes(incoming: IncomingMessage, maxBytes: number): Promise<Buffer> | Buffer {
  const declared = Number(incoming.headers['content-length'] ?? 0);
  const tooLarge = (): unknown => refuse('PAYLOAD_TOO_LARGE', { max_bytes: maxBytes });
  const cutShort = (): unknown => invalid({ field: 'body', rule: 'invalid', expected: 'sent whole' });
  if (declared === 0 && !incoming.headers['transfer-encoding']) return NOTHING;
  if (declared > maxBytes) throw tooLarge();
  if (incoming.destroyed) throw cutShort();
  if (incoming.complete && incoming.readableLength === declared) return incoming.read() ?? NOTHING;
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) chunks.push(chunk);
      else reject(tooLarge());
    });
    incoming.on('end', () => resolve(Buffer.concat(chunks)));
    incoming.on('close', () => incoming.readableEnded || reject(cutShort()));
  });
}

export function checkMediaType({ headers }: IncomingMessage, expected: string): void {
  const [type, ...parameters] = (headers['content-type'] ?? '')
    .toLowerCase()
    .split(';')
    .map((part) => part.trim());
  const isOtherCharset = parameters.some(
    (parameter) => parameter.startsWith('charset=') && !/^charset="?utf-?8"?$/.test(parameter),
  );
  const isEncoded = (headers['content-encoding'] ?? 'identity') !== 'identity';
  if (type !== expected || isEncoded || (isOtherCharset && expected === 'application/json'))
    throw refuse('UNSUPPORTED_MEDIA_TYPE', { expected });
}

const utf8 = new TextDecoder('utf-8', { fatal: true });
const notJson = (expected: string): unknown => invalid({ field: 'body', rule: 'not_json', expected });

function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff || bytes[0] === 0xfe || bytes[0] === 0 || bytes[1] === 0)
    throw notJson('this looks like UTF-16 or UTF-32');
  try {
    return utf8.decode(bytes);
  } catch {
    throw notJson('some bytes are not UTF-8');
  }
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

/** Refuses deep nesting, and returns a member that one object has twice, of which a parser would silently keep one. */
function inspect(text: string): string | undefined {
  const open: (Set<string> | undefined)[] = [];
  let lastString = '';
  let repeated: string | undefined;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      const end = endOfString(text, at);
      lastString = text.slice(at, end + 1);
      at = end;
    } else if (character === ':') {
      const name: string = lastString.includes('\\') ? JSON.parse(lastString) : lastString.slice(1, -1);
      lastString = '';
      if (open.at(-1)?.has(name)) repeated ??= name;
      open.at(-1)?.add(name);
    } else if (character === '{' || character === '[') {
      if (open.push(character === '{' ? new Set() : undefined) > MAX_DEPTH)
        throw invalid({ field: 'body', rule: 'too_deep', limit: MAX_DEPTH });
    } else if (character === '}' || character === ']') open.pop();
  }
  return repeated;
}

/** Reads UTF-8 JSON, with or without a byte-order mark. */
export function parseJson(bytes: Buffer): unknown {
  const text = decode(bytes);
  try {
    const repeated = inspect(text);
    const value: unknown = JSON.parse(text);
    if (repeated !== undefined) throw invalid({ field: repeated.slice(0, 64).toWellFormed(), rule: 'repeated' });
    return value;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // The parser's own message quotes the body, which may hold a secret.
    const position = /position (\d+)/.exec(error.message)?.[1];
    throw notJson(position ? `syntax error at position ${position}` : 'syntax error');
  }
}
