// The parts from which a kind of chain builds the schema of a network's section in the config.
import { z } from 'zod';

/** The schema of `{env: NAME}` or `{file: path}`, which gives the secret itself. */
export type SecretSchema = z.ZodType<string>;

const NOT_AN_AMOUNT = 'give a plain decimal number, in quotes if it has over 15 digits, such as "0.5"';
export const amount = z
  .union(
    [z.string(), z.number().refine((number) => Number(number.toPrecision(15)) === number, NOT_AN_AMOUNT)],
    NOT_AN_AMOUNT,
  )
  .transform(String);

const limits = z.strictObject({
  min_amount: amount.optional(),
  withdrawal_fee: amount.optional(),
  sweep_min: amount.optional(),
});
const token = z.strictObject({
  contract: z.string("give the contract's address, in quotes").optional(),
  decimals: z.int().min(0).max(36).optional(),
  ...limits.shape,
});

export function nodeUrls(secret: SecretSchema): z.ZodType<string[]> {
  const url = z.unknown().transform((given, context) => {
    const text = typeof given === 'string' ? { data: given.trim(), error: undefined } : secret.safeParse(given);
    if (text.data && /^https?:\/\//i.test(text.data) && URL.canParse(text.data)) return text.data;
    context.addIssue(text.error?.issues[0]?.message ?? 'give a URL that starts with http:// or https://');
    return z.NEVER;
  });
  return z.array(url, 'give a list of node URLs, such as [https://node.example]').min(1, 'give at least one node URL');
}

export const commonKeys = {
  confirmations: z.int().min(1).max(1000).optional(),
  poll_interval_ms: z.int().min(10).max(600_000).optional(),
  coin: limits.prefault({}),
};

export const tokenList = z.record(z.string(), token.nullable()).optional();

export type TokenSection = z.output<typeof token>;

/** What the gateway reads of every network's section. The rest is for its kind of chain. */
export interface NetworkSection extends z.output<z.ZodObject<typeof commonKeys>> {
  rpc_urls: string[];
  tokens?: z.output<typeof tokenList>;
}
