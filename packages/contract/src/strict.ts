// The published document leaves out a few rules that would break generated clients, and marks where each belongs.
// Tillgate's own checks put them back.

/** Stands for `additionalProperties: false` on an object in a reply, which a later release may give more fields. */
export const COMPLETE = 'x-lists-all-properties';

/** The ways to authenticate that a generated client cannot carry out. They follow those in `security`. */
export const MORE_SECURITY = 'x-more-security';

/** Parses a published document into the strict one, in which a reply may hold only the fields that are listed. */
export function parseStrict<Document>(text: string): Document {
  const { [MORE_SECURITY]: more = [], ...document } = JSON.parse(text, (_, value) => {
    if (value?.[COMPLETE] !== true) return value;
    const { [COMPLETE]: _mark, ...schema } = value;
    return { ...schema, additionalProperties: false };
  });
  return { ...document, security: [...document.security, ...more] };
}
