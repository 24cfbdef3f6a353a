// That a match costs no more in a deep book than in a shallow one, and that waiting requests slow nothing else.
import { setTimeout as sleep } from 'node:timers/promises';
import type { BenchGateway, BenchMerchant, Lab, Row } from '../lab.ts';
import { bearerGet, describeLoad, type Measured, runLoad, signedPost } from '../load.ts';

const MARKET = { currency: 'USDT', network: 'ETH', fiat_currency: 'THB' };
const PAY_TO = { type: 'bank', instructions: 'Example Bank, account 0123' } as const;
const WITHDRAWAL = JSON.stringify({
  currency: 'USDT',
  network: 'ETH',
  to_address: '0x8ba1f109551bD432803012645Ac136ddd64DBA72',
  amount: '1',
});
const WAITING = 1000;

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

async function matchIn(lab: Lab, offers: number): Promise<Measured> {
  const gateway = await lab.gateway({ flags: ['--role', 'api'] });
  const makers = await Promise.all(Array.from({ length: 20 }, () => gateway.merchant('100000000')));
  await stock(gateway, makers, offers);
  const taker = await gateway.merchant();
  const body = JSON.stringify({ ...MARKET, fiat_amount: '100', max_rate: '40', window_seconds: 0 });
  const request = (): string => signedPost(taker, '/v1/matched-payments', body);
  const measured = await runLoad({ url: gateway.url, connections: 1, seconds: 5, request });
  await gateway.audit();
  await gateway.stop();
  return measured;
}

async function besideWaiters(lab: Lab): Promise<Row[]> {
  const gateway = await lab.gateway({ flags: ['--role', 'api'] });
  const other = await lab.gateway({ flags: ['--role', 'api'], databaseUrl: gateway.databaseUrl });
  const [sender, taker] = [await gateway.merchant('100000000'), await gateway.merchant()];
  const maker = await other.merchant('100000');
  const request = (): string => signedPost(sender, '/v1/withdrawals', WITHDRAWAL);
  const withdraw = (): Promise<Measured> =>
    runLoad({ url: gateway.url, connections: 16, seconds: 5, warmUpSeconds: 2, request });
  await withdraw();
  const before = await withdraw();

  const payment = { ...MARKET, fiat_amount: '35', max_rate: '35', window_seconds: 30 };
  const waiting = Promise.all(Array.from({ length: WAITING }, () => taker.client.matchedPayments.create(payment)));
  await sleep(5000);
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

export async function run(lab: Lab): Promise<Row[]> {
  const shallow = await matchIn(lab, 1000);
  const deep = await matchIn(lab, 100_000);
  return [
    ['Matches one at a time, 1,000 open offers', describeLoad(shallow)],
    [
      'Matches one at a time, 100,000 open offers',
      `${describeLoad(deep)} (${(deep.medianMs / shallow.medianMs).toFixed(2)}x the median)`,
    ],
    ...(await besideWaiters(lab)),
  ];
}
