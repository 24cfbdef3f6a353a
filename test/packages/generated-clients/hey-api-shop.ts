import { client } from './hey-api/client.gen';
import { createInvoice, getInvoice, listInvoices } from './hey-api/sdk.gen';
import { zInvoice } from './hey-api/zod.gen';

client.setConfig({ auth: process.env.TILLGATE_API_KEY });

for (const amount of ['1', '2', '3']) {
  const { data } = await createInvoice({ body: { amount, currency: 'USDT', network: 'ETH' }, throwOnError: true });
  // The generated validator must accept a field that a later release adds.
  console.log('created', zInvoice.parse({ ...data.data, added_later: true }).amount);
}

let cursor: number | undefined;
do {
  const { data: page } = await listInvoices({ query: { limit: 2, cursor }, throwOnError: true });
  console.log('page', ...page.data.map(({ amount }) => amount));
  cursor = page.next_cursor ?? undefined;
} while (cursor);

const { error, response } = await getInvoice({ path: { id: 'inv_none' } });
console.log('error', response?.status, error?.error.code);
