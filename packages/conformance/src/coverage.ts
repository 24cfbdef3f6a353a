import type { Contract, Endpoint, Json } from './contract.ts';

export interface CoverageRow {
  /** An operation's id, or `shared` for the errors that operations have without naming them. */
  subject: string;
  produced: string[];
  missing: string[];
}

/** Which of the contract's outcomes the server has really produced. */
export interface Coverage {
  record(endpoint: Endpoint | undefined, cause: string | null): void;
  rows(): CoverageRow[];
  /** Each outcome that was never produced, as `subject outcome`. */
  missing(): string[];
  report(): string;
}

const SUCCESS = 'success';

export function createCoverage({ endpoints, document, resolve }: Contract): Coverage {
  const seen = new Set<string>();
  const ownErrors = (operation: Json): string[] => (operation['x-alias-of'] ? [] : (operation['x-errors'] ?? []));
  const sharedErrors = [...endpoints.map(({ operation }) => operation), document['x-unrouted']].flatMap((operation) =>
    Object.values(operation.responses)
      .flatMap((response): string[] => resolve(response).headers['X-Error-Code']?.schema.enum ?? [])
      .filter((cause) => !operation['x-errors']?.includes(cause)),
  );
  const expected: [subject: string, outcomes: string[]][] = [
    ...endpoints.map(({ id, operation }): [string, string[]] => [id, [SUCCESS, ...ownErrors(operation)]]),
    ['shared', [...new Set(sharedErrors)].sort()],
  ];

  const rows = (): CoverageRow[] =>
    expected.map(([subject, outcomes]) => ({
      subject,
      produced: outcomes.filter((outcome) => seen.has(`${subject} ${outcome}`)),
      missing: outcomes.filter((outcome) => !seen.has(`${subject} ${outcome}`)),
    }));

  return {
    rows,
    record(endpoint, cause) {
      const isOwn = cause === null || endpoint?.operation['x-errors']?.includes(cause);
      seen.add(`${isOwn ? endpoint?.id : 'shared'} ${cause ?? SUCCESS}`);
    },
    missing: () => rows().flatMap(({ subject, missing }) => missing.map((outcome) => `${subject} ${outcome}`)),
    report: () =>
      rows()
        .map(
          ({ subject, produced, missing }) =>
            `${subject.padEnd(32)} ${[...produced, ...missing.map((outcome) => `MISSING:${outcome}`)].join(' ')}`,
        )
        .join('\n'),
  };
}
