// CoinFlow as its documents describe it, on loopback. It shares no code with the adapter, and has no idempotency: a
// checkout that is sent twice charges twice.
import { createHmac, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

export const KEYS = { COINFLOW_API_KEY: 'stand-in-api-key', COINFLOW_WEBHOOK_KEY: 'stand-in-webhook-key' };

const CARD_FIELDS = ['cardToken', 'expYear', 'expMonth', 'email', 'firstName', 'lastName'];
const ACCOUNT_FIELDS = 'email firstName lastName address1 city state zip alias type account_number routingNumber'.split(
  ' ',
);

export async function startCoinflow() {
  const sessions = new Map();
  const accounts = [];
  const standIn = {
    payments: [],
    refunds: [],
    requests: [],
    sessions,
    /** Each takes the next request whose path matches: `{path, status, headers, body}`, or `{path, loses: 'reply' | 'request'}`. */
    mishaps: [],
  };

  function checkOut(kind, user, body) {
    const token = body.card?.cardToken ?? body.token;
    const account = kind === 'ach' && accounts.find((each) => each.token === token && each.user === user);
    if (kind === 'card' ? CARD_FIELDS.some((name) => !body.card[name]) : kind === 'ach' && !account) return [422, {}];
    if (token === 'tok_declined') return [400, { msg: 'Do not honor' }];
    if (account?.account_number === '999900001') return [400, { msg: 'Insufficient funds' }];
    if (token === 'tok_challenge' && body.authentication3DS?.transactionId !== 'challenge-1')
      return [412, { transactionId: 'challenge-1', url: 'https://issuer.example/3ds', creq: 'Y3JlcQ' }];
    const progress = account ? { bankTransferInfo: { status: 'PENDING' } } : { cardInfo: { status: 'AUTHORIZED' } };
    const { webhookInfo, subtotal } = body;
    const paymentId = randomUUID();
    standIn.payments.push({ paymentId, webhookInfo, totals: { subtotal }, createdAt: new Date(), ...progress });
    return [200, { paymentId }];
  }

  function serveCustomer(route, user, body) {
    if (route === 'GET /customer/v2') {
      const bankAccounts = accounts.filter((each) => each.user === user).map(({ alias, token }) => ({ alias, token }));
      return bankAccounts.length > 0 ? [200, { customer: { bankAccounts } }] : [412, 412];
    }
    if (route === 'POST /customer/v2/bankAccount') {
      if (ACCOUNT_FIELDS.some((name) => !body[name])) return [422, {}];
      accounts.push({ ...body, user, token: randomUUID() });
      return [200, {}];
    }
    const kind = /^POST \/checkout\/(card|token|ach)\/shop$/.exec(route)?.[1];
    return kind ? checkOut(kind, user, body) : [404, {}];
  }

  function serveMerchant(route, query, headers, body) {
    const payment = standIn.payments.find(({ paymentId }) => route.includes(paymentId));
    switch (route.replace(payment?.paymentId, ':id')) {
      case 'GET /auth/session-key': {
        const key = randomUUID();
        sessions.set(key, headers['x-coinflow-auth-user-id']);
        return [200, { key }];
      }
      case 'POST /checkout/link':
        return [200, { link: `https://coinflow.example/pay/${body.idempotencyKey}` }];
      case 'GET /merchant/payments': {
        const [since, until, page, limit] = ['since', 'until', 'page', 'limit'].map((name) => Number(query.get(name)));
        const found = standIn.payments.filter(({ createdAt }) => createdAt >= since && createdAt <= until);
        return [200, found.slice((page - 1) * limit, page * limit)];
      }
      case 'GET /merchant/payments/:id':
        return [200, payment];
      case 'PUT /merchant/payments/:id/refund': {
        const totals = { subtotal: body.partialAmount };
        standIn.refunds.push({
          _id: randomUUID(),
          payment: payment.paymentId,
          status: 'Pending',
          totals,
          createdAt: new Date(),
        });
        return body.refundReason ? [200, `RefundPipeline${payment.paymentId}`] : [422, {}];
      }
      case 'GET /refunds/payment/:id/all':
        return [200, standIn.refunds.filter((refund) => refund.payment === payment.paymentId)];
      default:
        return [404, {}];
    }
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const route = `${request.method} ${pathname.replace(/^\/api/, '')}`;
    const body = JSON.parse((await text(request)) || '{}');
    standIn.requests.push({ route, body });
    const index = standIn.mishaps.findIndex(({ path }) => path.test(route));
    const [mishap] = index < 0 ? [] : standIn.mishaps.splice(index, 1);
    if (mishap?.loses === 'request') return response.destroy();
    if (mishap?.status) return response.writeHead(mishap.status, mishap.headers).end(JSON.stringify(mishap.body));

    const user = sessions.get(request.headers['x-coinflow-auth-session-key']);
    let answer = [401, { msg: 'Unauthorized' }];
    if (user) answer = serveCustomer(route, user, body);
    else if (request.headers.authorization === KEYS.COINFLOW_API_KEY)
      answer = serveMerchant(route, searchParams, request.headers, body);
    if (mishap) return response.destroy();
    response
      .writeHead(answer[0], { 'Content-Type': 'application/json', Connection: 'close' })
      .end(JSON.stringify(answer[1]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object.assign(standIn, {
    url: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
    /** The signed request that tells of an event. */
    webhook(eventType, { paymentId, webhookInfo, totals }, secret = KEYS.COINFLOW_WEBHOOK_KEY) {
      const bytes = JSON.stringify(
        { eventType, data: { id: paymentId, webhookInfo, subtotal: totals.subtotal } },
        null,
        1,
      );
      const signature = createHmac('sha256', secret).update(`1798761600.${bytes}`).digest('hex');
      return { bytes, headers: { 'Coinflow-Signature': `t=1798761600,v1=${signature}` } };
    },
  });
}
