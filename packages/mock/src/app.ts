// Answers each route of the contract: it checks the request as the gateway does, and then picks an example.
import type { ErrorProfile, Route } from '@tillgate/contract';
import { profiles } from '@tillgate/contract/generated/errors';
import { routes } from '@tillgate/contract/generated/routes';
import { type Context, Hono, type HonoRequest } from 'hono';
import { cors } from 'hono/cors';
import { choicesOf } from './choices.ts';
import { checkCredential, checkInput, type Input } from './input.ts';
import { type Caller, errorReply, invalid, REQUEST_ID, Refusal, type Reply } from './reply.ts';

const RATE_LIMIT = { 'X-RateLimit-Limit': '600', 'X-RateLimit-Remaining': '599', 'X-RateLimit-Reset': '1798761660' };
const EXPOSED = ['X-Request-Id', 'X-Error-Code', 'X-Should-Retry', 'Retry-After', 'X-Action-Url'];

/** One part of `Prefer: code=400, example=NAME`. Where a header cannot be set, `?__example=NAME` does the same. */
const preferenceOf = (request: HonoRequest, name: string): string | undefined =>
  new RegExp(`(?:^|[,;\\s])${name}\\s*=\\s*"?([^",;\\s]+)`, 'i').exec(request.header('Prefer') ?? '')?.[1] ??
  request.query(`__${name}`);

function respond({ status, headers, body }: Reply): Response {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  return new Response(text, {
    status,
    headers: { ...headers, 'X-Request-Id': REQUEST_ID, 'Cache-Control': 'no-store' },
  });
}

/** `generate` answers a request with random values. */
export function createApp(
  defaultProfile: ErrorProfile,
  generate: (request: HonoRequest, input: Input) => Promise<Response>,
): Hono {
  function callerOf({ req }: Context): Caller {
    const asked = req.header('Error-Profile') ?? '';
    const profile = Object.hasOwn(profiles, asked) ? (asked as ErrorProfile) : defaultProfile;
    return { profile, acceptLanguage: req.header('Accept-Language') };
  }

  async function answer(route: Route, context: Context): Promise<Response> {
    const { req } = context;
    const caller = callerOf(context);
    checkCredential(route, req);
    const input = await checkInput(route, req, caller.profile);
    if (preferenceOf(req, 'dynamic') === 'true') return generate(req, input);

    const { query, sentQuery } = input;
    if (sentQuery.limit === undefined) delete query.limit;
    const choices = choicesOf(route, { id: Object.values(req.param())[0], query }, caller);
    const [code, example] = [preferenceOf(req, 'code'), preferenceOf(req, 'example')];
    const chosen = choices.find(({ status, name }) => Number(code ?? status) === status && (example ?? name) === name);
    if (!chosen) {
      const offered = choices.map(({ status, name }) => `${code ? `code=${status}, ` : ''}example=${name}`);
      throw invalid({ field: 'Prefer', rule: 'enum', expected: [...new Set(offered)].join('; ') });
    }
    const isKeyed = route['x-rules'].audience === 'merchant' && chosen.status === 200;
    return respond({ ...chosen, headers: { ...chosen.headers, ...(isKeyed && RATE_LIMIT) } });
  }

  const app = new Hono();
  app.use(
    cors({ origin: (origin) => origin, credentials: true, exposeHeaders: [...EXPOSED, ...Object.keys(RATE_LIMIT)] }),
  );
  for (const route of routes) app.on(route.method, route.getRoutingPath(), (context) => answer(route, context));
  for (const route of routes) app.all(route.getRoutingPath(), () => Promise.reject(new Refusal('METHOD_NOT_ALLOWED')));
  app.all('*', () => Promise.reject(new Refusal('NOT_FOUND')));
  app.onError((error, context) => {
    if (!(error instanceof Refusal)) console.error(error);
    return respond(errorReply(error instanceof Refusal ? error : new Refusal('INTERNAL_ERROR'), callerOf(context)));
  });
  return app;
}
