// The headline: signed, idempotent, durable withdrawals, with replay protection, rate limits, logging and fsync on.
import type { BenchGateway, BenchMerchant, Lab, Row } from '../lab.ts';
import { describeLoad, type Measured, runLoad, signedPost } from '../load.ts';
import { yardstick } from '../pgbench.ts';

const BODY = JSON.stringify({
  currency: 'USDT',
  network: 'ETH',
  to_address: '0x8ba1f109551bD432803012645Ac136ddd64DBA72',
  amount: '1',
});

async function withdraw(gateway: BenchGateway, merchants: BenchMerchant[]): Promise<Measured> {
  const pick = (): BenchMerchant => merchants[Math.floor(Math.random() * merchants.length)] as BenchMerchant;
  const measured = await runLoad({
    url: gateway.url,
    connections: 64,
    seconds: 15,
    request: () => signedPost(pick(), '/v1/withdrawals', BODY),
  });
  await gateway.audit();
  return measured;
}

export async function run(lab: Lab): Promise<Row[]> {
  const gateway = await lab.gateway({ flags: ['--role', 'api'] });
  const hot = await withdraw(gateway, [await gateway.merchant('100000000')]);
  const pgbench = await yardstick(lab);
  const times = ({ perSecond }: Measured): string =>
    pgbench ? ` (${(perSecond / pgbench.perSecond).toFixed(2)}x pgbench)` : '';
  if (!pgbench) console.error('pgbench is not installed, so its row is left out.');
  return [
    ...(pgbench
      ? [
          [
            'pgbench TPC-B, scale 1',
            `${Math.round(pgbench.perSecond).toLocaleString('en')} a second, at ${pgbench.clients} clients`,
          ] satisfies Row,
        ]
      : []),
    ['Withdrawals, one merchant', describeLoad(hot) + times(hot)],
  ];
}
