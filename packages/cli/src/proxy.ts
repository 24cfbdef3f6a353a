// Sends every `fetch` of this process, the gateway's included, through the proxy that the environment names.
import { splitBasicAuth } from '@tillgate/server/basic-auth';
import { readProxies } from '@tillgate/server/proxies';
import type { Dispatcher } from 'undici';

/** Origins that are reached directly, whatever the environment says. */
export const directOrigins = new Set<string>();

export async function useProxies(): Promise<void> {
  const proxyFor = readProxies(process.env);
  if (!proxyFor) return;
  const { Agent, Pool, ProxyAgent, setGlobalDispatcher } = (await import('undici')).default;
  function factory(origin: string | URL, options: object): Dispatcher {
    const url = new URL(origin);
    const proxy = directOrigins.has(url.origin) ? undefined : proxyFor?.(url);
    if (!proxy) return new Pool(origin, options);
    // As with curl, only https is tunnelled.
    return new ProxyAgent({ uri: proxy.origin, token: splitBasicAuth(proxy.href).authorization, proxyTunnel: false });
  }
  setGlobalDispatcher(new Agent({ factory }));
}
