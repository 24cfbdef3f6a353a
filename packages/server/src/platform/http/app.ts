// Mounts the generated routes. No route is written by hand.

import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Route } from '@tillgate/contract';
import { routes } from '@tillgate/contract/generated/routes';
import { type Context, Hono } from 'hono';
import type { Base } from '../base.ts';
import { refuse } from '../runtime/refusal.ts';
import type { AnyHandler } from './call.ts';
import { type Exchange, openExchange, sendError, sendPreflight } from './exchange.ts';
import { createPipeline, type Plugins } from './pipeline.ts';
import { sourceIpReader } from './source-ip.ts';

type Environment = { Bindings: HttpBindings };
export type App = Hono<Environment>;

function isServed({ options }: Base, { path, 'x-rules': rules }: Route): boolean {
  if (options.mode === 'live' && /^(\/v1)?\/sandbox\//.test(path)) return false;
  return options.role !== 'worker' || rules.feature === 'system';
}

export function createApp(base: Base, handlers: Record<string, AnyHandler>, plugins: Plugins): App {
  const pipeline = createPipeline(base, plugins);
  const sourceIpOf = sourceIpReader(base.options.trustedProxies);
  const app: App = new Hono();

  const respond =
    (work: (exchange: Exchange, context: Context<Environment>) => Promise<void> | void) =>
    async (context: Context<Environment>) => {
      const exchange = openExchange(base, context.env, sourceIpOf(context.env.incoming));
      try {
        await work(exchange, context);
      } catch (error) {
        sendError(exchange, error);
      }
      return RESPONSE_ALREADY_SENT;
    };

  const served = routes.filter((route) => isServed(base, route));
  for (const route of served) {
    const serve = pipeline(route, handlers[route['x-rules'].handler] as AnyHandler);
    app.on(
      route.method,
      route.getRoutingPath(),
      respond((exchange, context) => serve(exchange, context.req.param())),
    );
  }

  const patterns = served.map(({ method, path }) => ({
    method,
    pattern: new RegExp(`^${path.replace(/\./g, '\\.').replace(/\{\w+\}/g, '[^/]+')}$`),
  }));
  app.notFound(
    respond((exchange, { req }) => {
      if (req.method === 'OPTIONS') return sendPreflight(exchange);
      const allowed = patterns
        .filter(({ pattern }) => pattern.test(req.path))
        .map(({ method }) => method.toUpperCase());
      if (allowed.length === 0) throw refuse('NOT_FOUND');
      exchange.headers.Allow = allowed.join(', ');
      throw refuse('METHOD_NOT_ALLOWED');
    }),
  );
  return app;
}
