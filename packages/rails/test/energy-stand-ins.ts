// TronSave and CatFee as their documentation describes them, on loopback. Both check their authentication.
import { createHmac, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

const hex = (bytes) => randomBytes(bytes).toString('hex');

/**
 * A test steers it through the object that comes back. `mishaps` strike the next purchases in turn: `lost reply`,
 * `lost request` or `bad gateway` (the order is made, and a proxy answers 502). `isSilent` leaves every request hanging.
 */
async function start(price, answer) {
  const standIn = {
    price,
    orders: [],
    mishaps: [],
    purchases: 0,
    isBroke: false,
    isSilent: false,
    holdsDelivery: false,
  };
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://stand-in');
    const body = await text(request);
    if (standIn.isSilent) return;
    const isPurchase = ['/v2/buy-resource', '/v1/order'].includes(url.pathname);
    const mishap = isPurchase && standIn.mishaps.shift();
    if (isPurchase) standIn.purchases++;
    if (mishap === 'lost request') return response.destroy();
    const [status, reply] = answer(standIn, { request, url, body: body ? JSON.parse(body) : {} });
    if (mishap === 'lost reply') return response.destroy();
    if (mishap === 'bad gateway') return response.writeHead(502).end('<h1>Bad Gateway</h1>');
    response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  return Object.assign(standIn, { url: `http://127.0.0.1:${server.address().port}`, close });
}

export async function startTronSave(price = 40) {
  const ok = (data, status = 200) => [status, { error: false, message: 'Success', data }];
  const failure = (status, message) => [status, { error: true, message, data: null }];
  const costOf = (body, unitPrice) => body.resourceAmount * unitPrice * Math.ceil(body.durationSec / 86_400);

  function deliver(order, amount = order.resourceAmount) {
    const fulfilledPercent = Math.floor((100 * amount) / order.resourceAmount);
    const delegates = amount ? [{ delegator: 'TSeller', amount, txid: hex(32) }] : [];
    Object.assign(order, {
      status: 'Completed',
      remainAmount: order.resourceAmount - amount,
      fulfilledPercent,
      delegates,
    });
  }

  function add({ unitPrice, options: _, ...terms }, madeAtMs = Date.now()) {
    const id = Math.floor(madeAtMs / 1000).toString(16) + hex(8);
    const payoutAmount = costOf(terms, unitPrice);
    const order = {
      ...terms,
      id,
      price: unitPrice,
      payoutAmount,
      status: 'Active',
      fulfilledPercent: 0,
      delegates: [],
    };
    standIn.orders.push(order);
    if (!standIn.holdsDelivery) deliver(order);
    return order;
  }

  function buy(body) {
    if (!body.receiver)
      return [
        400,
        { statusCode: 400, code: 'FST_ERR_VALIDATION', error: 'Bad Request', message: 'body lacks receiver' },
      ];
    if (standIn.isBroke) return failure(400, 'TSAS:301 INTERNAL_BALANCE_ACCOUNT_TOO_LOW');
    if (standIn.price >= body.options.maxPriceAccepted) return failure(400, 'TSAS:302 PRICE_EXCEED_MAX_PRICE_REQUIRED');
    if (body.resourceAmount > standIn.stock) return failure(400, 'TSAS:303 CANNOT_FULFILLED');
    return ok({ orderId: add(body).id }, 201);
  }

  const standIn = await start(price, (_, { request, url, body }) => {
    if (!request.headers.apikey) return failure(401, 'TSAS:106 API_KEY_REQUIRED');
    if (request.headers.apikey !== 'tronsave-key') return failure(401, 'TSAS:107 INVALID_API_KEY');
    if (standIn.isRateLimited) return failure(429, 'Rate limit reached');
    const route = `${request.method} ${url.pathname}`;
    if (route === 'POST /v2/buy-resource') return buy(body);
    if (route === 'POST /v2/estimate-buy-resource') {
      const availableResource = Math.min(body.resourceAmount, standIn.stock);
      return ok({ unitPrice: standIn.price, estimateTrx: costOf(body, standIn.price), availableResource });
    }
    if (route === 'GET /v2/orders') {
      const [page, size] = ['page', 'pageSize'].map((name) => Number(url.searchParams.get(name)));
      return ok({
        data: standIn.orders.toReversed().slice(page * size, (page + 1) * size),
        total: standIn.orders.length,
      });
    }
    const order = standIn.orders.find(({ id }) => route === `GET /v2/order/${id}`);
    return order ? ok({ ...order, status: undefined }) : [404, { error: 'Not Found', statusCode: 404 }];
  });
  return Object.assign(standIn, { stock: 10_000_000, apiKey: 'tronsave-key', add, deliver });
}

export async function startCatFee(price = 50) {
  const ok = (data) => [200, { code: 0, data }];
  const deliver = (order) =>
    Object.assign(order, {
      status: 'DELEGATE_SUCCESS',
      confirm_status: 'DELEGATION_CONFIRMED',
      delegate_hash: hex(32),
    });

  function buy({ quantity, receiver, client_order_id }) {
    const earlier = standIn.orders.find((order) => client_order_id && order.client_order_id === client_order_id);
    if (earlier) return ok(earlier);
    if (standIn.isBroke) return [200, { code: 201, msg: 'Insufficient balance' }];
    const order = { id: hex(16), client_order_id, receiver, status: 'PAYMENT_SUCCESS', confirm_status: 'UNCONFIRMED' };
    Object.assign(order, { quantity: Number(quantity), pay_amount_sun: quantity * (standIn.charges ?? standIn.price) });
    standIn.orders.push(order);
    const reply = ok({ ...order });
    if (!standIn.holdsDelivery) deliver(order);
    return standIn.answersUnknown ? [200, { code: 9999, msg: 'Unknown error' }] : reply;
  }

  const standIn = await start(price, (_, { request: { method, headers, url: target }, url }) => {
    const timestamp = headers['cf-access-timestamp'];
    const signature = createHmac('sha256', 'catfee-secret')
      .update(timestamp + method + target)
      .digest('base64');
    const isFresh = /^[\d-]+T[\d:]+\.\d{3}Z$/.test(timestamp) && Math.abs(Date.parse(timestamp) - Date.now()) < 30_000;
    if (headers['cf-access-key'] !== 'catfee-key' || headers['cf-access-sign'] !== signature || !isFresh)
      return [401, { msg: 'Unauthorized' }];
    if (standIn.isRateLimited) return [429, { msg: 'Too Many Requests' }];
    const query = Object.fromEntries(url.searchParams);
    const order = standIn.orders.find(({ id }) => url.pathname === `/v1/order/${id}`);
    if (method === 'GET' && order) return ok(order);
    if (query.duration !== '1h' || !(query.quantity >= 65_000)) return [400, { msg: 'Bad Request' }];
    if (`${method} ${url.pathname}` === 'GET /v1/estimate') return ok(query.quantity * standIn.price);
    return `${method} ${url.pathname}` === 'POST /v1/order' ? buy(query) : [404, { msg: 'Not Found' }];
  });
  return Object.assign(standIn, { apiKey: 'catfee-key', apiSecret: 'catfee-secret', deliver });
}
