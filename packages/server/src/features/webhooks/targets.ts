// Where a webhook may go. A merchant chooses the URL, so it must not become a way into the operator's network.
import { isIP } from 'node:net';
import type { IssueRule } from '@tillgate/contract';
import ipaddr from 'ipaddr.js';
import type { Mode } from '../../platform/db/settings.ts';

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');
/** Link-local addresses are left out, because a cloud's metadata service has one. */
const PRIVATE_RANGES = ['private', 'uniqueLocal', 'carrierGradeNat', 'loopback'];

/** Only what is known to be public passes, so a range that nobody thought of is refused. */
export function isAllowedAddress(text: string, mode: Mode, mayBePrivate = false): boolean {
  // This library would read the obsolete form ::a.b.c.d as a mapped IPv4 address, which it is not.
  if (!isIP(text) || !ipaddr.isValid(text) || /^::\d+\./.test(text)) return false;
  const address = ipaddr.process(text);
  const range = address.range();
  if (mayBePrivate && PRIVATE_RANGES.includes(range)) return true;
  if (range === 'loopback') return mode === 'sandbox';
  return range === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6));
}

/** The addresses that a host stands for without any look-up: itself if it is one, or loopback for `localhost`. */
export function knownAddresses(hostname: string): string[] | undefined {
  const host = hostname.replace(/^\[|\]$/g, '');
  if (isIP(host)) return [host];
  return /(^|\.)localhost\.?$/.test(host) ? ['127.0.0.1', '::1'] : undefined;
}

export const allowedPlaces = (mode: Mode): string =>
  mode === 'live' ? 'a public address' : 'a public or loopback address';

export const portOf = (url: URL): string => url.port || (url.protocol === 'https:' ? '443' : '80');

/** Whether the operator has allowed this host, at any port or at this one. */
export const isPrivateHost = (url: URL, privateHosts: string[]): boolean =>
  privateHosts.includes(url.hostname) || privateHosts.includes(`${url.hostname}:${portOf(url)}`);

/** The rule that the URL breaks. A name is judged later, by the addresses that it has at each connection. */
export function faultOfUrl(text: string, mode: Mode, privateHosts: string[] = []): IssueRule | undefined {
  const url = /^https?:\/\/[^/]/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!url) return 'http_url';
  if (url.port === '0') return 'url_port';
  const mayBePrivate = isPrivateHost(url, privateHosts);
  // The URL parser has turned every other spelling of an address, such as 0x7f.1, into the plain one.
  const isAllowed =
    knownAddresses(url.hostname)?.every((address) => isAllowedAddress(address, mode, mayBePrivate)) ?? true;
  if (isAllowed) return undefined;
  return mode === 'live' ? 'public_url' : 'sandbox_url';
}
