import { createClient, TillgateError } from '@tillgate/client';
import { SANDBOX_FUNDS } from '@tillgate/rails/presets';
import type { RunningGateway } from '@tillgate/server';
import { report } from './output.ts';
import { directOrigins } from './proxy.ts';

/** A sandbox that has used up this address's rate limit is in use, so the start does not wait to be told so. */
async function isEmpty({ url, operatorToken }: RunningGateway): Promise<boolean> {
  const { operator } = createClient({ baseUrl: url, apiKey: operatorToken, maxRetries: 0 });
  try {
    return (await operator.merchants.list({ limit: 1 })).data_count === 0;
  } catch (error) {
    if (error instanceof TillgateError && error.code === 'RATE_LIMITED') return false;
    throw error;
  }
}

/** Two instances that start together make one merchant between them, because each step has a fixed idempotency key. */
async function fundedMerchant({ url, operatorToken }: RunningGateway): Promise<string> {
  const { operator } = createClient({ baseUrl: url, apiKey: operatorToken });
  const merchant = await operator.merchants.create({ name: 'Sandbox merchant' }, { idempotencyKey: 'first merchant' });
  const { secret } = await operator.keys.create(
    merchant.id,
    { name: 'First key', rate_limit_per_min: 6000 },
    { idempotencyKey: 'first key' },
  );
  const { sandbox } = createClient({ baseUrl: url, apiKey: secret });
  for (const funds of SANDBOX_FUNDS)
    await sandbox.deposit(funds, { idempotencyKey: `first ${funds.currency} on ${funds.network}` });
  return secret;
}

const firstSecret = async (running: RunningGateway): Promise<string | undefined> =>
  (await isEmpty(running)) ? fundedMerchant(running) : undefined;

/** Says on standard output that the gateway is ready. An empty sandbox is first given a merchant to try it with. */
export async function welcome(running: RunningGateway): Promise<void> {
  const { url } = running;
  // These requests are the gateway's own, to itself, and carry the operator token.
  directOrigins.add(new URL(url).origin);
  const { mode, role, config } = running.gateway.options;
  const secret = mode === 'sandbox' && role !== 'worker' ? await firstSecret(running).catch(report) : undefined;
  const lines = [`Tillgate is ready (${mode}): ${url}`, `Docs: ${url}/docs`];
  if (mode === 'live' && running.gateway.chains.rails.length === 0)
    lines.push(`No crypto is served: ${config ? `${config} names no networks` : 'no --config was given'}.`);
  if (typeof secret === 'string') {
    lines.push(
      '',
      'A funded sandbox merchant was made. Its key is shown this once:',
      '',
      `  export TILLGATE_API_KEY=${secret}`,
    );
    lines.push('', 'Try it:', '', `  curl ${url}/v1/balances -H 'Authorization: Bearer ${secret}'`, '');
  }
  console.log(lines.join('\n'));
}
