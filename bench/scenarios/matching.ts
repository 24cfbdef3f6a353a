// That a match costs no more in a deep book than in a shallow one, and that waiting requests slow nothing else.
import { setTimeout as sleep } from 'node:timers/promises';
import { bearerGet, describeLoad, type Measured, percentile, runLoad, signedPost } from '../load.ts';
import type { BenchGateway, BenchMerchant, Row, Testbed } from '../testbed.ts';

const MARKET = { currency: 'USDT', network: 'ETH', fiat_currency: 'THB' };
const PAY_TO = { type: 'bank', instructions: 'Example Bank, account 0123' } as const;
const WITHDRAWAL = JSON.stringify({
  currency: 'USDT',
  network: 'ETH',
  to_address: '0x8ba1f109551bD432803012645Ac136ddd64DBA72',
  amount: '1',
});
const WAITING = 1000;
const ROUNDS = 7;

/** Every other offer is a leftover: cheaper than the rest, and too small for the payments. */
async function stock({ url }: BenchGateway, makers: BenchMerchant[], count: number): Promise<void> {
  let made = 0;
  const request = (): string => {
    const isLeftover = made++ % 2 === 0;
    const rate = ((isLeftover ? 30 : 35) + Math.random()).toFixed(4);
    const offer = { ...MARKET, amount: isLeftover ? '1' : '100', rate, pay_to: PAY_TO };
    const maker = makers[Math.floor(Math.random() * makers.length)] as BenchMerchant;
    return made > count ? bearerGet(maker, '/v1/ping') : signedPost(maker, '/v1/offers', JSON.stringify(offer));
  };
  while (made < count) await runLoad({ url, connections: 64, seconds: 1, warmUpSeconds: 0, request });
}

/** The two books take turns, a second at a time, so that a change in the machine's speed falls on both. */
async function atTwoDepths(testbed: Testbed): Promise<Row[]> {
  const body = JSON.stringify({ ...MARKET, fiat_amount: '100', max_rate: '40', window_seconds: 0 });
  const books = [];
  for (const offers of [1000, 100_000]) {
    const gateway = await testbed.gateway({ flags: ['--role', 'api'] });
    await stock(gateway, await Promise.all(Array.from({ length: 20 }, () => gateway.merchant('100000000'))), offers);
    books.push({ offers, gateway, taker: await gateway.merchant(), medians: [] as number[] });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { gateway, taker, medians } of books) {
      const request = (): string => signedPost(taker, '/v1/matched-payments', body);
      const load = { url: gateway.url, connections: 1, seconds: 1, warmUpSeconds: round === 0 ? 2 : 0, request };
      medians.push((await runLoad(load)).medianMs);
    }
  }
  for (const { gateway } of books) await gateway.audit().then(gateway.stop);
  const shallowMs = percentile(books[0]?.medians ?? [], 0.5);
  return books.map(({ offers, medians }) => {
    const medianMs = percentile(medians, 0.5);
    const result = `median ${medianMs.toFixed(1)} ms (${(medianMs / shallowMs).toFixed(2)}x)`;
    return [`One match, among ${offers.toLocaleString('en')} open offers`, result];
  });
}

async function besideWaiters(testbed: Testbed): Promise<Row[]> {
  const gateway = await testbed.gateway({ flags: ['--role', 'api'] });
  const other = await testbed.gateway({ flags: ['--role', 'api'], databaseUrl: gateway.databaseUrl });
  const [sender, taker] = [await gateway.merchant('100000000'), await gateway.merchant()];
  const maker = await other.merchant('100000');
  const request = (): string => signedPost(sender, '/v1/withdrawals', WITHDRAWAL);
  const withdraw = (): Promise<Measured> =>
    runLoad({ url: gateway.url, connections: 16, seconds: 5, warmUpSeconds: 2, request });
  await withdraw();
  const before = await withdraw();

  const payment = { ...MARKET, fiat_amount: '35', max_rate: '35', window_seconds: 30 };
  const waiting = Promise.all(Array.from({ length: WAITING }, () => taker.client.matchedPayments.create(payment)));
  // Searches take turns, so when a later request has been refused, these have all begun to wait.
  await sleep(3000);
  await taker.client.matchedPayments.create({ ...payment, window_seconds: 0 }).catch(() => undefined);
  const during = await withdraw();
  const offeredAt = performance.now();
  await maker.client.offers.create({ ...MARKET, amount: String(WAITING), rate: '35', pay_to: PAY_TO });
  await waiting;
  const seconds = (performance.now() - offeredAt) / 1000;
  await gateway.audit();
  return [
    ['Withdrawals, no request waiting', describeLoad(before)],
    [
      'Withdrawals, 1,000 requests waiting for an offer',
      `${describeLoad(during)} (${(during.perSecond / before.perSecond).toFixed(2)}x)`,
    ],
    ['Matching those 1,000, after an offer on another instance', `${seconds.toFixed(1)} s`],
  ];
}

export async function run(testbed: Testbed): Promise<Row[]> {
  return [...(await atTwoDepths(testbed)), ...(await besideWaiters(testbed))];
}
