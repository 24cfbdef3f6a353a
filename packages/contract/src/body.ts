// Reads a JSON body as other languages write it. The gateway and the mock share this.
import type { z } from 'zod';
import { faultOf, valueAt } from './issues.ts';

/** Rewrites the value that `issue` is about, if it is `null` for a field or PHP's `[]` for an object. */
function rewrite(holder: { body: unknown }, issue: z.core.$ZodIssue): boolean {
  const path = ['body', ...issue.path];
  const [parent, value] = [valueAt(holder, path.slice(0, -1)), valueAt(holder, path)];
  const key = String(path.at(-1));
  const { rule, expected } = faultOf(issue);
  if (value === null && parent !== holder && !Array.isArray(parent))
    return rule !== 'not_null' && Reflect.deleteProperty(Object(parent), key);
  return expected === 'object' && Array.isArray(value) && value.length === 0 && Reflect.set(Object(parent), key, {});
}

/**
 * Only what the schema refuses is rewritten, in place. So `null` keeps any meaning that the contract gives it, and a
 * body that fits as it was sent keeps its idempotency fingerprint.
 */
export function parseBody(schema: z.ZodType, body: unknown): { body: unknown; result: z.ZodSafeParseResult<unknown> } {
  const holder = { body };
  let result = schema.safeParse(body);
  while (result.error?.issues.filter((issue) => rewrite(holder, issue)).length) result = schema.safeParse(holder.body);
  return { body: holder.body, result };
}
