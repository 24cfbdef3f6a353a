import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

export type IpRange = [address: ipaddr.IPv4 | ipaddr.IPv6, prefixBits: number];

const MAPPED_PREFIX_BITS = 96;

/** One spelling for each address. An IPv4 address that arrives mapped into IPv6 is plain IPv4. */
export function canonicalIp(text: string): string | undefined {
  return isIP(text) && ipaddr.isValid(text) ? ipaddr.process(text).toString() : undefined;
}

/** An address or a CIDR range. Octal and shortened IPv4 forms, which tools read in different ways, are refused. */
export function parseIpRange(text: string): IpRange | undefined {
  const [, host = '', bits] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text.trim()) ?? [];
  if (!canonicalIp(host)) return undefined;
  const address = ipaddr.process(host);
  const width = address.kind() === 'ipv4' ? 32 : 128;
  const prefixBits =
    bits === undefined ? width : Number(bits) - (width === 32 && isIP(host) === 6 ? MAPPED_PREFIX_BITS : 0);
  return prefixBits >= 0 && prefixBits <= width ? [address, prefixBits] : undefined;
}

export function covers([outer, outerBits]: IpRange, [inner, innerBits]: IpRange): boolean {
  return outer.kind() === inner.kind() && outerBits <= innerBits && inner.match(outer, outerBits);
}

export function isInRanges(ip: string, ranges: IpRange[]): boolean {
  const single = parseIpRange(ip);
  return single !== undefined && ranges.some((range) => covers(range, single));
}
