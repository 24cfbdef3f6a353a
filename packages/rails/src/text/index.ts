/** Decodes a text file as people save it: UTF-8 or UTF-16, with or without a byte-order mark. Undefined if it is neither. */
export function decodeText(bytes: Uint8Array, { mayBeCut = false } = {}): string | undefined {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  try {
    const decoder = new TextDecoder(isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8', { fatal: true });
    // As a stream, half a character at the end is held back, so the reader can say where the file stops.
    const text = decoder.decode(bytes, { stream: mayBeCut });
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}
