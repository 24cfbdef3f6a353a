/** Faults that come before the first byte of a request can have left. */
const NEVER_SENT = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT/;

/** What a failed `fetch` proves. The code names the fault without the URL, which may hold a key. */
export function fetchFailure(error: unknown): { code: string; wasNeverSent: boolean } {
  // `fetch` rejects only with an Error, whose cause is the socket's.
  const { name, cause } = error as Error & { cause?: { code?: string; cause?: Error } };
  // A proxy that refuses a tunnel has been given none of the request. Only this message has its status.
  const [, proxyStatus] = /^Proxy response \((\d+)\)/.exec(cause?.cause?.message ?? '') ?? [];
  if (proxyStatus) return { code: `PROXY_${proxyStatus}`, wasNeverSent: true };
  const code = String(cause?.code ?? name);
  return { code, wasNeverSent: NEVER_SENT.test(code) };
}
