// The merchants of a run: funded, signing every request, retrying until they have an answer, and taking webhooks.
import { type Client, verifyWebhook, type WebhookEvent } from '@tillgate/client';
import { createProbe, type Probe, startReceiver, TRX, USDT } from '@tillgate/conformance';
import type { Deployment } from './deployment.ts';
import { decimal, type Shop } from './model.ts';
import type { Random } from './random.ts';
import { APPROVAL_THRESHOLD, type Check, FEE_BPS, uniqueAmount } from './scenario.ts';
import { openingDollars } from './scenarios/payments.ts';

const SHOPS = 3;
export const PERSISTENT = { maxRetries: 10_000, retryBaseMs: 20, timeoutMs: 180_000 };
export const DEEPEST_REORG = 8;

export interface Fixture {
  /** Checks every reply and webhook against the contract. */
  probe: Probe;
  operator: Client;
  shops: (Shop & { accepted: Map<string, WebhookEvent> })[];
  /** One for each merchant's opening funds, and then one for each scenario. */
  checks: Check[];
  serial(): number;
  close(): void;
}

export async function openFixture({ proxy, operatorToken }: Deployment, random: Random): Promise<Fixture> {
  const probe = createProbe({ url: proxy.url, operatorToken });
  const operator = probe.clientFor(operatorToken, PERSISTENT);
  const checks: Check[] = [];
  const endpoints = new Map<string, { secret: string; accepted: Map<string, WebhookEvent> }>();
  const refused = new Set<string>();
  let serials = 0;
  const serial = (): number => ++serials;

  const receiver = await startReceiver(probe, async ({ path, body, headers }) => {
    const endpoint = endpoints.get(path.slice(1));
    const event = await verifyWebhook(body, headers, String(endpoint?.secret));
    // Some events fail once, so that retries are under way when the faults come.
    if (!refused.has(event.id) && random.chance(0.05) && refused.add(event.id)) return 503;
    endpoint?.accepted.set(event.id, event);
    return 204;
  });

  async function openShop(): Promise<Fixture['shops'][number]> {
    const { id } = await operator.operator.merchants.create({ name: 'Chaos' });
    const approval_thresholds = [{ ...USDT, amount: decimal(APPROVAL_THRESHOLD) }];
    await operator.operator.merchants.update(id, { fee_bps: Number(FEE_BPS), approval_thresholds });
    const key = await operator.operator.keys.create(id, { rate_limit_per_min: 10_000_000 });
    const client = probe.clientFor(key.secret, { ...PERSISTENT, sign: true });
    const shop = { id, client, accepted: new Map() };
    const { secret } = await client.webhookEndpoints.create({ url: `${receiver.url}/${id}` });
    endpoints.set(id, { secret, accepted: shop.accepted });
    for (const pair of [USDT, TRX]) {
      const amount = uniqueAmount({ serial }, 100_000_000);
      const { address } = await client.sandbox.deposit({ ...pair, amount: decimal(amount) });
      checks.push((model) => void model.receive(shop, pair, address, [amount]));
    }
    checks.push(await openingDollars(shop));
    return shop;
  }

  const shops = await Promise.all(Array.from({ length: SHOPS }, openShop));
  await operator.sandbox.mine({ network: USDT.network, count: DEEPEST_REORG });
  return { probe, operator, shops, checks, serial, close: receiver.close };
}
