// How the database's values become ours.
import pg from 'pg';

/** The statement ran, but a value in its result has no meaning to us. */
export class UnreadableValue extends Error {}

const { NUMERIC, INT8, TIMESTAMPTZ } = pg.types.builtins;
const parseTime: (text: string) => unknown = pg.types.getTypeParser(TIMESTAMPTZ);

/** The driver gives null for a time that it cannot read, and null in an expiry would mean "never". */
function readTime(text: string): Date {
  const time = parseTime(text);
  if (time instanceof Date && !Number.isNaN(time.getTime())) return time;
  throw new UnreadableValue(`The database sent a time that cannot be read: ${text}`);
}

const parsers: Record<number, (text: string) => unknown> = {
  [NUMERIC]: BigInt,
  [INT8]: Number,
  [TIMESTAMPTZ]: readTime,
};

// The driver's type has overloads for binary results, which we never ask for.
export const types = {
  getTypeParser: (oid: number) => parsers[oid] ?? pg.types.getTypeParser(oid),
} as pg.CustomTypesConfig;
