// Writes the log without ever waiting for it. A full disk, or a reader that has left or stalled, costs only lines.
import { writeSync } from 'node:fs';
import type { DestinationStream } from 'pino';
import { codeOf } from './error-code.ts';

const BATCH_LENGTH = 8192;
const FLUSH_EVERY_MS = 100;
const MAX_WAITING_BYTES = 2 ** 24;
const EXIT_GRACE_MS = 1000;

function open(): DestinationStream {
  // A blocking write to a pipe that nobody reads never returns. Node's types lack the handle, and a file has none.
  (process.stderr as { _handle?: { setBlocking?(isBlocking: boolean): void } })._handle?.setBlocking?.(false);
  process.stderr.on('error', () => undefined);
  const waiting: Buffer[] = [];
  let waitingBytes = 0;
  let batch = '';
  let dropped = 0;

  /** Returns the error's code if something could not be written. That part waits for the next flush. */
  function flush(): unknown {
    if (batch) {
      const bytes = Buffer.from(batch);
      waiting.push(bytes);
      waitingBytes += bytes.length;
      batch = '';
    }
    try {
      for (let bytes = waiting[0]; bytes; bytes = waiting[0]) {
        const written = writeSync(2, bytes);
        waitingBytes -= written;
        if (written === bytes.length) waiting.shift();
        else waiting[0] = bytes.subarray(written);
      }
    } catch (error) {
      return codeOf(error);
    }
    if (dropped > 0) {
      const msg = 'the log could not be written, so lines were dropped';
      batch = `${JSON.stringify({ level: 'warn', time: Date.now(), dropped, msg })}\n`;
      dropped = 0;
    }
    return undefined;
  }

  function keepFlushing(): void {
    const before = waitingBytes;
    const isCatchingUp = flush() === 'EAGAIN' && waitingBytes < before;
    setTimeout(keepFlushing, isCatchingUp ? 1 : FLUSH_EVERY_MS).unref();
  }

  keepFlushing();
  process.on('exit', () => {
    const deadline = performance.now() + EXIT_GRACE_MS;
    while (flush() === 'EAGAIN' && performance.now() < deadline)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  });
  return {
    write(line) {
      if (waitingBytes < MAX_WAITING_BYTES) batch += line;
      else dropped++;
      if (batch.length >= BATCH_LENGTH) flush();
    },
  };
}

let stream: DestinationStream | undefined;

export const standardError = (): DestinationStream => (stream ??= open());
