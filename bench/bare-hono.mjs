// The yardstick for reads: one Hono route that does nothing.
import { serve } from '@hono/node-server';
import { Hono } from 'hono';

const app = new Hono().get('/v1/balances', (context) => context.json({ success: true, message: 'OK', data: [] }));
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send(port));
process.on('disconnect', () => process.exit());
