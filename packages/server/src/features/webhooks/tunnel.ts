// A connection through a proxy. The proxy is given an address and never a name, which it could resolve differently.
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { isIP, type Socket } from 'node:net';
import tls from 'node:tls';
import { splitBasicAuth } from './basic-auth.ts';
import { portOf } from './targets.ts';

export async function openTunnel(proxy: URL, url: URL, address: string, signal: AbortSignal): Promise<Socket> {
  const path = `${isIP(address) === 6 ? `[${address}]` : address}:${portOf(url)}`;
  const { authorization } = splitBasicAuth(proxy.href);
  const headers = { Host: path, ...(authorization && { 'Proxy-Authorization': authorization }) };
  // Node would otherwise check the proxy's certificate against the Host header.
  const servername = serverNameOf(proxy);
  const options = { method: 'CONNECT', path, headers, servername, signal, agent: false };
  const request = (proxy.protocol === 'https:' ? https : http).request(proxy.origin, options).end();
  const [{ statusCode }, socket] = await once(request, 'connect').catch((error: NodeJS.ErrnoException) => {
    throw new Error(`The proxy gave no answer (${error.code})`);
  });
  if (statusCode < 200 || statusCode > 299) {
    socket.destroy();
    throw new Error(`The proxy answered ${statusCode}`);
  }
  return url.protocol === 'https:' ? tls.connect({ socket, host: address, servername: serverNameOf(url) }) : socket;
}

/** TLS names a server only by a host name, never by an address. */
const serverNameOf = ({ hostname }: URL): string => (isIP(hostname) || hostname.startsWith('[') ? '' : hostname);
