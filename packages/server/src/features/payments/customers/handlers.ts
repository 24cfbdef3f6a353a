import { listCustomers_query } from '@tillgate/contract/generated/schemas';
import type { Query } from '../../../platform/db/database.ts';
import { orAny, readPage } from '../../../platform/db/paging.ts';
import type { Handlers } from '../../../platform/feature.ts';
import { HOUSE } from '../../../platform/ledger/index.ts';
import type { Refuse } from '../../../platform/runtime/refusal.ts';
import type { Deps } from '../deps.ts';
import { presentCustomer } from './present.ts';
import { addCustomer } from './states.ts';
import * as store from './store.ts';
import { type CustomerRow, customerByEmail, findCustomer } from './store.ts';

async function readCustomer(query: Query, id: string, refuse: Refuse<'NOT_FOUND'>): Promise<CustomerRow> {
  const row = await store.findById(query, { id });
  if (!row) throw refuse('NOT_FOUND');
  return row;
}

export const customerHandlers = {
  async listCustomers({ database }, { query }) {
    const { email, status, merchant_id } = query;
    const where =
      email !== undefined && merchant_id !== undefined
        ? { status, id: (await findCustomer(database.query, merchant_id, email))?.id ?? 'nobody' }
        : { status: orAny(status, listCustomers_query.shape.status), merchant_id, email: email?.toLowerCase() };
    return readPage(database, { from: 'customers', book: HOUSE, where, unique: 'id' }, query, presentCustomer);
  },

  getCustomer: async ({ database }, { params, refuse }) =>
    presentCustomer(await readCustomer(database.query, params.id, refuse)),

  async createCustomer(deps, { commit, params, body, refuse }) {
    const { id } = await deps.merchants.read(deps.database.query, params.id, refuse);
    const known = customerByEmail(id, body.email);
    return commit({ merchants: [id], lookups: [known] }, (tx) =>
      presentCustomer(known.row ?? addCustomer(deps.rails, tx, id, body.email)),
    );
  },

  async updateCustomer({ database }, { commit, params, body, refuse }) {
    const { id, merchant_id } = await readCustomer(database.query, params.id, refuse);
    return commit({ merchants: [merchant_id] }, async (tx) => {
      tx.update('customers', id, body);
      return presentCustomer(await readCustomer(tx.query, id, refuse));
    });
  },
} satisfies Partial<Handlers<'payments', Deps>>;
