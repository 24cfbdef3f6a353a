// A load generator on bare sockets, so that it takes little of the processor that it shares with the gateway.
import { createHmac, hash, randomUUID } from 'node:crypto';
import { connect } from 'node:net';
import type { BenchMerchant } from './testbed.ts';

export interface Load {
  url: string;
  connections: number;
  seconds: number;
  warmUpSeconds?: number;
  /** The next request, as its bytes. */
  request(): string;
}

export interface Measured {
  count: number;
  perSecond: number;
  medianMs: number;
  p99Ms: number;
}

export const percentile = (values: number[], share: number): number =>
  Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)] ?? Number.NaN;

export const describeLoad = ({ perSecond: rate, medianMs, p99Ms }: Measured): string =>
  `${perSecond(rate)}; median ${medianMs.toFixed(1)} ms, 99th percentile ${p99Ms.toFixed(1)} ms`;

/** A signed POST with a random `Idempotency-Key`, which does not wait for any broadcast. */
export function signedPost({ keyId, secret }: BenchMerchant, path: string, body: string): string {
  const timestamp = Math.floor(Date.now() / 1000);
  const key = randomUUID();
  const signature = createHmac('sha256', secret)
    .update(`${timestamp}\nPOST\n${path}\n\n${hash('sha256', body)}\n\n${key}`)
    .digest('hex');
  return (
    `POST ${path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: ${body.length}\r\nPrefer: respond-async\r\n` +
    `Idempotency-Key: ${key}\r\nX-CPG-Key: ${keyId}\r\nX-CPG-Timestamp: ${timestamp}\r\nX-CPG-Signature: ${signature}\r\n\r\n${body}`
  );
}

export const bearerGet = ({ secret }: Pick<BenchMerchant, 'secret'>, path: string): string =>
  `GET ${path} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer ${secret}\r\n\r\n`;

/** Each connection sends its next request when the last is answered. Any reply but 200 fails the run. */
export async function runLoad({ url, connections, seconds, warmUpSeconds = 3, request }: Load): Promise<Measured> {
  const latencies: number[] = [];
  const startsAt = performance.now() + warmUpSeconds * 1000;
  const endsAt = startsAt + seconds * 1000;

  const drive = (): Promise<void> =>
    new Promise((resolve, reject) => {
      let received = '';
      let sentAt = 0;
      const send = (): void => {
        sentAt = performance.now();
        if (sentAt < endsAt) socket.write(request(), 'latin1');
        else socket.end(resolve);
      };
      const socket = connect({ host: '127.0.0.1', port: Number(new URL(url).port), noDelay: true }, send).on(
        'error',
        reject,
      );
      socket.on('close', () => reject(new Error('The server closed a connection')));
      socket.on('data', (chunk: Buffer) => {
        received += chunk.toString('latin1');
        const headEnd = received.indexOf('\r\n\r\n');
        if (headEnd < 0 || received.length < headEnd + 4 + Number(/content-length: (\d+)/i.exec(received)?.[1])) return;
        if (!received.startsWith('HTTP/1.1 200')) return void socket.destroy(new Error(received));
        const now = performance.now();
        if (now >= startsAt && now < endsAt) latencies.push(now - sentAt);
        received = '';
        send();
      });
    });

  await Promise.all(Array.from({ length: connections }, drive));
  return {
    count: latencies.length,
    perSecond: latencies.length / seconds,
    medianMs: percentile(latencies, 0.5),
    p99Ms: percentile(latencies, 0.99),
  };
}

export const perSecond = (rate: number): string => `${Math.round(rate).toLocaleString('en')} a second`;

export const medianRun = <Run extends { perSecond: number }>(runs: Run[]): Run =>
  runs.toSorted((a, b) => a.perSecond - b.perSecond)[runs.length >> 1] as Run;

export const WITHDRAWAL = {
  currency: 'USDT',
  network: 'ETH',
  to_address: '0x8ba1f109551bD432803012645Ac136ddd64DBA72',
  amount: '1',
};
const WITHDRAWAL_JSON = JSON.stringify(WITHDRAWAL);

export const signedWithdrawal = (merchant: BenchMerchant): string =>
  signedPost(merchant, '/v1/withdrawals', WITHDRAWAL_JSON);
