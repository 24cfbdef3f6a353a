// The published document leaves out a few rules that would break generated clients, and marks where each belongs.
// Tillgate's own checks put them back.

/** Stands for `additionalProperties: false` on an object in a reply, which a later release may give more fields. */
export const COMPLETE = 'x-lists-all-properties';

/** Holds the keywords that replace those beside it in the strict document. */
export const STRICT = 'x-strict';

/** Parses a published document into the strict one, in which a reply may hold only the fields that are listed. */
export function parseStrict<Document>(text: string): Document {
  return JSON.parse(text, (_, value) => {
    if (!value?.[COMPLETE] && !value?.[STRICT]) return value;
    const { [COMPLETE]: isComplete, [STRICT]: keywords, ...rest } = value;
    return { ...rest, ...keywords, ...(isComplete && { additionalProperties: false }) };
  });
}
