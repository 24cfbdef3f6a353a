// Sends the forms that src/site/request-form.ts writes.
import { all, element, one, recall, remember, siteRoot } from './page.ts';

interface RequestRules {
  method: string;
  path: string;
  audience: string;
  contentType?: string;
  isIdempotent?: boolean;
}

const DEFAULT_GATEWAY = 'http://127.0.0.1:8080';
const SHOWN_HEADERS = ['X-Request-Id', 'X-Error-Code', 'Idempotent-Replayed', 'Retry-After'];

/** The gateway that serves this page, which is the only one that its Content-Security-Policy lets it call. */
const ownGateway = 'gateway' in document.documentElement.dataset ? new URL('..', siteRoot).href : undefined;

// crypto.randomUUID needs HTTPS.
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

function targetOf(form: HTMLFormElement, path: string): string {
  const valuesIn = (place: string): [string, string][] =>
    all<HTMLInputElement>(`[data-in=${place}]`, form)
      .map(({ name, value }): [string, string] => [name, value.trim()])
      .filter(([, value]) => value);
  const params = new Map(valuesIn('path'));
  const query = String(new URLSearchParams(valuesIn('query')));
  return path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(params.get(name) ?? '')) + (query && `?${query}`);
}

async function describe(response: Response): Promise<Node[]> {
  const text = await response.text();
  const isJson = text && response.headers.get('Content-Type')?.includes('json');
  const headers = SHOWN_HEADERS.filter((name) => response.headers.has(name)).map(
    (name) => `${name}: ${response.headers.get(name)}\n`,
  );
  const body = isJson ? JSON.stringify(JSON.parse(text), null, 2) : text;
  return [
    element('b', { className: response.ok ? 'success' : 'failure' }, `${response.status} ${response.statusText}`),
    element('pre', { tabIndex: 0 }, element('code', {}, `${headers.join('')}\n${body}`.trim())),
  ];
}

export function enableRequestForm(form: HTMLFormElement): void {
  const { method, path, audience, contentType, isIdempotent }: RequestRules = JSON.parse(String(form.dataset.request));
  const gateway = one<HTMLInputElement>('[name=gateway]', form);
  const [secret] = all<HTMLInputElement>('[name=secret]', form);
  const [body] = all<HTMLInputElement>('[name=body]', form);
  const [button, output] = [one<HTMLButtonElement>('button', form), one('output', form)];
  // It changes only after an answer, so a request that is sent again after a lost reply takes effect once.
  let idempotencyKey = newKey();

  gateway.readOnly = Boolean(ownGateway);
  form.parentElement?.addEventListener('toggle', () => {
    gateway.value ||= ownGateway?.replace(/\/$/, '') ?? recall('gateway') ?? DEFAULT_GATEWAY;
    if (secret) secret.value ||= recall(`${audience} ${gateway.value}`) ?? '';
  });

  async function send(): Promise<(Node | string)[]> {
    const base = gateway.value.replace(/\/+$/, '');
    const health = await (await fetch(`${base}/healthz`)).json().catch(() => undefined);
    const isSandbox = health?.data?.mode === 'sandbox';
    if (
      !isSandbox &&
      method !== 'GET' &&
      !confirm('This is not a sandbox, so the request may move real money. Send it?')
    )
      return ['The request was not sent.'];
    const headers = new Headers();
    if (secret) headers.set('Authorization', `Bearer ${secret.value.trim()}`);
    if (contentType) headers.set('Content-Type', contentType);
    if (isIdempotent) headers.set('Idempotency-Key', idempotencyKey);
    const response = await fetch(base + targetOf(form, path), {
      method,
      headers,
      body: body?.files?.[0] ?? body?.value,
    });
    const description = await describe(response);
    if (response.status < 500) idempotencyKey = newKey();
    remember('gateway', gateway.value);
    if (secret && isSandbox && response.status !== 401) remember(`${audience} ${gateway.value}`, secret.value);
    return description;
  }

  form.onsubmit = async (event) => {
    event.preventDefault();
    button.disabled = true;
    output.replaceChildren('Sending…');
    output.replaceChildren(...(await send().catch((error) => [`No answer from ${gateway.value}. ${error.message}`])));
    button.disabled = false;
    output.scrollIntoView({ block: 'nearest' });
  };
}
