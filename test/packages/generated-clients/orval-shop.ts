import { createInvoice, getInvoice, listInvoices } from './orval/api';

const options = { headers: { Authorization: `Bearer ${process.env.TILLGATE_API_KEY}` } };

for (const amount of ['1', '2', '3']) {
  const reply = await createInvoice({ amount, currency: 'USDT', network: 'ETH' }, options);
  if (reply.status === 200) console.log('created', reply.data.data.amount);
}

let cursor: number | undefined;
do {
  const reply = await listInvoices({ limit: 2, cursor }, options);
  if (reply.status !== 200) break;
  console.log('page', ...reply.data.data.map(({ amount }) => amount));
  cursor = reply.data.next_cursor ?? undefined;
} while (cursor);

const reply = await getInvoice('inv_none', options);
if (reply.status === 404) console.log('error', reply.status, reply.data.error.code);
