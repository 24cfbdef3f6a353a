import { type DestinationStream, type Logger, pino } from 'pino';
import { codeOf } from './error-code.ts';
import { standardError } from './standard-error.ts';

export type Log = Logger;

/** Of an error, only what cannot hold a secret or a row's values: drivers attach both to other members. */
function describe(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  return {
    type: error.constructor.name,
    message: error.message,
    code: codeOf(error),
    stack: error.stack,
  };
}

/** JSON lines, by default on standard error. */
export function createLog(level: string, stream: DestinationStream = standardError()): Log {
  return pino(
    { level, base: null, serializers: { err: describe }, formatters: { level: (label) => ({ level: label }) } },
    stream,
  );
}
