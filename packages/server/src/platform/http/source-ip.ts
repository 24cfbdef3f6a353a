import type { IncomingMessage } from 'node:http';
import { canonicalIp, type IpRange, isInRanges, parseIpRange } from '../runtime/ip.ts';
import { StartupError } from '../runtime/startup-error.ts';

/** Some proxies add the port: `1.2.3.4:5678` or `[::1]:5678`. */
const withoutPort = (hop: string): string =>
  /^\[(.*)\](?::\d+)?$/.exec(hop)?.[1] ?? hop.replace(/^([\d.]+):\d+$/, '$1');

/** `X-Forwarded-For` is read from the right, and only as far as trusted proxies wrote it. */
export function sourceIpReader(trustedProxies: string[]): (incoming: IncomingMessage) => string {
  const trusted = trustedProxies.map((text): IpRange => {
    const range = parseIpRange(text);
    if (!range)
      throw new StartupError(
        `--trusted-proxies takes addresses and CIDR ranges, and ${JSON.stringify(text)} is neither.`,
      );
    return range;
  });
  const peers = new WeakMap<object, string>();

  return ({ socket, headers }) => {
    let ip = peers.get(socket) ?? canonicalIp(socket.remoteAddress ?? '') ?? 'unknown';
    peers.set(socket, ip);
    if (trusted.length === 0) return ip;
    const hops = headers['x-forwarded-for']?.toString().split(',') ?? [];
    while (hops.length > 0 && isInRanges(ip, trusted))
      ip = canonicalIp(withoutPort(String(hops.pop()).trim())) ?? 'unknown';
    return ip;
  };
}
