// A shop with one product. It makes an invoice, sends the customer to pay it, and learns of the payment by webhook.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { createClient, verifyWebhook, WebhookVerificationError } from '@tillgate/client';

const { TILLGATE_URL = 'http://127.0.0.1:8080', TILLGATE_API_KEY, PORT = '3000' } = process.env;
const tillgate = createClient({ baseUrl: TILLGATE_URL, apiKey: TILLGATE_API_KEY });
/** Whether each order is paid. A real shop keeps this in its database. */
const orders = new Map<string, boolean>();

const server = createServer().listen(Number(PORT), '127.0.0.1');
await once(server, 'listening');
const shopUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const endpoint = await tillgate.webhookEndpoints.create({
  url: `${shopUrl}/webhook`,
  events: ['invoice.paid', 'invoice.reversed'],
});

async function answer(request: IncomingMessage): Promise<[status: number, page: string, location?: string]> {
  const route = `${request.method} ${request.url}`;
  if (route === 'GET /')
    return [200, '<form method="post" action="/buy"><button>Buy coffee: 12.5 USDT</button></form>'];
  if (route === 'POST /buy') {
    const order_id = randomUUID().slice(0, 13);
    const { checkout_url } = await tillgate.invoices.create({
      amount: '12.5',
      currency: 'USDT',
      network: 'TRON',
      description: 'A bag of coffee',
      order_id,
      redirect_url: `${shopUrl}/orders/${order_id}`,
    });
    orders.set(order_id, false);
    return [303, '', checkout_url];
  }
  if (route === 'POST /webhook') {
    const event = await verifyWebhook(await buffer(request), request.headers, endpoint.secret);
    if (event.type === 'invoice.paid' || event.type === 'invoice.reversed') {
      // Events may repeat and come out of order, so ask where the invoice stands now.
      const { order_id, paid_at } = await tillgate.invoices.get(event.data.id);
      if (order_id && orders.has(order_id)) orders.set(order_id, paid_at !== null);
    }
    return [200, ''];
  }
  // Anyone can open this page, so only the webhook marks an order as paid.
  const isPaid = orders.get(route.replace('GET /orders/', ''));
  if (isPaid === undefined) return [404, 'There is no such page.'];
  return [200, isPaid ? 'Paid. Your coffee is on its way.' : '<meta http-equiv="refresh" content="2">Not paid yet.'];
}

server.on('request', async (request, response) => {
  const [status, page, location] = await answer(request).catch((error): [number, string] => {
    console.error(String(error));
    return [error instanceof WebhookVerificationError ? 400 : 500, 'That did not work.'];
  });
  response.writeHead(status, { 'Content-Type': 'text/html; charset=utf-8', ...(location && { location }) }).end(page);
});
for (const signal of ['SIGINT', 'SIGTERM'])
  process.once(signal, () => tillgate.webhookEndpoints.delete(endpoint.id).finally(() => process.exit()));
console.log(`The shop is open at ${shopUrl}`);
