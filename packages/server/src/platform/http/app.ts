// Mounts the generated routes. No route is written by hand.
//
// Hono routes each request, and carries it through its context and middleware. Reading the body, validating it, CORS and
// writing the reply are our own code, because of what each of Hono's ways added to the processor time of a small POST, as
// the median of five rounds: `c.body` 190 µs, `hono/body-limit` 430 µs, `hono/cors` 340 µs and the validators of
// `@hono/zod-openapi` 90 µs. A whole withdrawal takes about 320 µs. Its middleware added under 15 µs. `c.body` is free
// only if the adapter replaces the process's global `Request` and `Response`, which a gateway that is embedded must not do.

import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Route } from '@tillgate/contract';
import { routes } from '@tillgate/contract/generated/routes';
import { type Context, Hono } from 'hono';
import type { Base } from '../base.ts';
import { refuse } from '../runtime/refusal.ts';
import { required } from '../runtime/required.ts';
import type { AnyHandler } from './call.ts';
import { type Exchange, openExchange, sendError, sendPreflight } from './exchange.ts';
import { createPipeline, type Plugins } from './pipeline.ts';
import { sourceIpReader } from './source-ip.ts';

type Environment = { Bindings: HttpBindings; Variables: { exchange: Exchange } };
export type App = Hono<Environment>;

function isServed({ options }: Base, { path, 'x-rules': rules }: Route): boolean {
  if (options.mode === 'live' && /^(\/v1)?\/sandbox\//.test(path)) return false;
  return options.role !== 'worker' || rules.feature === 'system';
}

export function createApp(base: Base, handlers: Record<string, AnyHandler>, plugins: Plugins): App {
  const pipeline = createPipeline(base, plugins);
  const sourceIpOf = sourceIpReader(base.options.trustedProxies);
  const app: App = new Hono();

  const answerError = (error: unknown, context: Context<Environment>): Response => {
    sendError(context.var.exchange, error);
    return RESPONSE_ALREADY_SENT;
  };
  app.onError(answerError);
  app.use((context, next) => {
    context.set('exchange', openExchange(base, context.env, sourceIpOf(context.env.incoming)));
    // Hono gives `onError` only what is an `Error`. A refusal is none, so that it costs no stack trace.
    return next().catch((refusal) => answerError(refusal, context));
  });

  const served = routes.filter((route) => isServed(base, route));
  for (const route of served) {
    const serve = pipeline(route, required(handlers[route['x-rules'].handler]));
    app.on(route.method, route.getRoutingPath(), async (context) => {
      await serve(context.get('exchange'), context.req.param());
      return RESPONSE_ALREADY_SENT;
    });
  }

  const patterns = served.map(({ method, path }) => ({
    method,
    pattern: new RegExp(`^${path.replace(/\./g, '\\.').replace(/\{\w+\}/g, '[^/]+')}$`),
  }));
  app.notFound(({ req, var: { exchange } }) => {
    if (req.method === 'OPTIONS') {
      sendPreflight(exchange);
      return RESPONSE_ALREADY_SENT;
    }
    const allowed = patterns.filter(({ pattern }) => pattern.test(req.path)).map(({ method }) => method.toUpperCase());
    if (allowed.length === 0) throw refuse('NOT_FOUND');
    exchange.headers.Allow = allowed.join(', ');
    throw refuse('METHOD_NOT_ALLOWED');
  });
  return app;
}
