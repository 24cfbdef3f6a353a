import type { Handlers } from '../feature.ts';
import type { Gateway } from '../gateway.ts';
import { readMerchant } from '../operator/index.ts';
import { type Refuse, refuse as refuseScope } from '../runtime/refusal.ts';
import { rightsInCommit } from './caller-rights.ts';
import { insertKey, pageOfKeys, readKey, revoke, rotate } from './keys.ts';
import { excessOf, rightsFrom, UNLIMITED } from './rights.ts';
import { type Rights, scopesOf } from './rows.ts';
import { issueToken } from './tokens.ts';

/** Every scoped operation may answer MISSING_SCOPE. */
function demand(held: Rights, wanted: Rights): void {
  const required = excessOf(wanted, held);
  if (required) throw refuseScope('MISSING_SCOPE', { required });
}

async function merchantOfKey({ database }: Gateway, id: string, refuse: Refuse<'NOT_FOUND'>): Promise<string> {
  const [key] = await database.query<{ merchant_id: string }>('SELECT merchant_id FROM api_keys WHERE id = $1', [id]);
  if (!key) throw refuse('NOT_FOUND');
  return key.merchant_id;
}

export const handlers: Handlers<'access'> = {
  ping: ({ options, now }, { merchant, key, rights }) => ({
    merchant_id: merchant.id,
    merchant_name: merchant.name,
    key_id: key.id,
    scopes: scopesOf(rights),
    mode: options.mode,
    time: now().toISOString(),
  }),

  async createToken(gateway, call) {
    const scopes = call.body.scopes ? [...new Set(call.body.scopes)] : call.rights.scopes;
    demand(call.rights, { ...call.rights, scopes });
    const token = await issueToken(gateway, call, scopes, call.body.expires_in);
    return call.commit({}, () => ({ ...token, scopes: scopesOf({ scopes }) }));
  },

  createKey: (gateway, call) =>
    call.commit({}, async (tx) => {
      const held = await rightsInCommit(tx, call);
      const rights = rightsFrom(call.body, held);
      demand(held, rights);
      return insertKey(
        gateway,
        tx,
        { merchant: call.merchant, settings: call.body, rights, createdBy: call.key.id },
        call.refuse,
      );
    }),

  listKeys: (gateway, { merchant, query }) => pageOfKeys(gateway, merchant.id, query),

  rotateKey: (gateway, call) =>
    call.commit({}, async (tx) => {
      const held = await rightsInCommit(tx, call);
      const key = await readKey(tx, call.merchant.id, call.params.id, call.refuse);
      demand(held, key);
      return rotate(gateway, tx, key, call.body.grace_seconds, call.refuse);
    }),

  revokeKey: (gateway, call) =>
    call.commit({}, async (tx) => {
      await rightsInCommit(tx, call);
      return revoke(gateway, tx, await readKey(tx, call.merchant.id, call.params.id, call.refuse), call.refuse);
    }),

  createMerchantKey: (gateway, { commit, params, body, refuse }) =>
    commit({ merchants: [params.id] }, async (tx) => {
      const merchant = await readMerchant(tx.query, params.id, refuse);
      return insertKey(
        gateway,
        tx,
        { merchant, settings: body, rights: rightsFrom(body, UNLIMITED), createdBy: null },
        refuse,
      );
    }),

  async listMerchantKeys(gateway, { params, query, refuse }) {
    const merchant = await readMerchant(gateway.database.query, params.id, refuse);
    return pageOfKeys(gateway, merchant.id, query);
  },

  async rotateMerchantKey(gateway, { commit, params, body, refuse }) {
    const merchantId = await merchantOfKey(gateway, params.id, refuse);
    return commit({ merchants: [merchantId] }, async (tx) =>
      rotate(gateway, tx, await readKey(tx, merchantId, params.id, refuse), body.grace_seconds, refuse),
    );
  },

  async revokeMerchantKey(gateway, { commit, params, refuse }) {
    const merchantId = await merchantOfKey(gateway, params.id, refuse);
    return commit({ merchants: [merchantId] }, async (tx) =>
      revoke(gateway, tx, await readKey(tx, merchantId, params.id, refuse), refuse),
    );
  },
};
