// Reads HTTP_PROXY, HTTPS_PROXY and NO_PROXY by curl's rules.
import { domainToASCII } from 'node:url';
import { canonicalIp, isInRanges, parseIpRange } from './ip.ts';
import { StartupError } from './startup-error.ts';

/** The proxy that a request to this URL goes through, if any. */
export type ProxyFor = (url: URL) => URL | undefined;

type Environment = Record<string, string | undefined>;

const CURL_DEFAULT_PORT = '1080';

const read = (environment: Environment, name: string): string =>
  (environment[name.toLowerCase()] || environment[name] || '').trim();

const bareHost = (host: string): string => host.replace(/^[.[]|[.\]]$/g, '');

function readProxy(environment: Environment, name: string): URL | undefined {
  const value = read(environment, name);
  if (!value) return undefined;
  const text = value.includes('://') ? value : `http://${value}`;
  // The value is not quoted, because it may hold a password.
  if (!/^https?:/i.test(text) || !URL.canParse(text))
    throw new StartupError(
      `${name} (or ${name.toLowerCase()}) must be an http or https proxy, such as http://proxy:3128.`,
    );
  const proxy = new URL(text);
  if (proxy.protocol === 'http:' && !/:\d+\/?$/.test(text)) proxy.port ||= CURL_DEFAULT_PORT;
  return proxy;
}

/** A name covers its subdomains. An address or range covers only a URL that is written with an address. */
function matcherOf(entries: string[]): (url: URL) => boolean {
  const ranges = entries.flatMap((entry) => [parseIpRange(bareHost(entry))].filter((range) => range !== undefined));
  const names = entries.map((entry) => domainToASCII(bareHost(entry))).filter(Boolean);
  return ({ hostname }) => {
    const host = bareHost(hostname);
    return canonicalIp(host) ? isInRanges(host, ranges) : names.some((name) => `.${host}`.endsWith(`.${name}`));
  };
}

const isLoopback = matcherOf(['localhost', '127.0.0.0/8', '::1']);

/** Gives nothing if no request would use a proxy. */
export function readProxies(environment: Environment): ProxyFor | undefined {
  const exempt = read(environment, 'NO_PROXY').split(/[\s,]+/);
  if (exempt.includes('*')) return undefined;
  const [plain, secure] = ['HTTP_PROXY', 'HTTPS_PROXY'].map((name) => readProxy(environment, name));
  if (!plain && !secure) return undefined;
  const isExempt = matcherOf(exempt);
  return (url) => {
    const proxy = url.protocol === 'https:' ? secure : plain;
    // Unlike curl, this never asks another machine for a loopback address, which there means that machine itself.
    return !proxy || isExempt(url) || (isLoopback(url) && !isLoopback(proxy)) ? undefined : proxy;
  };
}
