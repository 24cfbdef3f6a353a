import type { Query } from '../../platform/db/database.ts';
import { readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import type { Rights } from '../../platform/http/caller.ts';
import { type Refuse, refuse as refuseScope } from '../../platform/runtime/refusal.ts';
import { rightsInCommit } from './caller-rights.ts';
import type { Deps } from './deps.ts';
import { insertKey, revoke, rotate } from './keys.ts';
import { presentKey } from './present.ts';
import { excessOf, rightsFrom, scopesOf, UNLIMITED } from './rights.ts';
import * as store from './store.ts';
import { issueToken } from './tokens.ts';

/** Every scoped operation may answer MISSING_SCOPE. */
function checkRights(held: Rights, wanted: Rights): void {
  const required = excessOf(wanted, held);
  if (required) throw refuseScope('MISSING_SCOPE', { required });
}

async function merchantOfKey(query: Query, id: string, refuse: Refuse<'NOT_FOUND'>): Promise<string> {
  const key = await store.findKey(query, { id });
  if (!key) throw refuse('NOT_FOUND');
  return key.merchant_id;
}

export const handlers: Handlers<'access', Deps> = {
  ping: ({ options, now }, { merchant, key, rights }) => ({
    merchant_id: merchant.id,
    merchant_name: merchant.name,
    key_id: key.id,
    scopes: scopesOf(rights),
    mode: options.mode,
    time: now().toISOString(),
  }),

  async createToken(deps, call) {
    const scopes = call.body.scopes ? [...new Set(call.body.scopes)] : call.rights.scopes;
    checkRights(call.rights, { ...call.rights, scopes });
    const token = await issueToken(deps.tokenKey, call, scopes, call.body.expires_in);
    return call.commit({}, () => ({ ...token, scopes: scopesOf({ scopes }) }));
  },

  createKey: (deps, call) =>
    call.commit({}, async (tx) => {
      const held = await rightsInCommit(tx, call);
      const rights = rightsFrom(call.body, held);
      checkRights(held, rights);
      return insertKey(
        deps,
        tx,
        { merchant: call.merchant, settings: call.body, rights, createdBy: call.key.id },
        call.refuse,
      );
    }),

  listKeys: ({ database }, { merchant, query }) =>
    readPage(database, { from: 'api_keys', where: { merchant_id: merchant.id } }, query, presentKey),

  rotateKey: (deps, call) =>
    call.commit({}, async (tx) => {
      const held = await rightsInCommit(tx, call);
      const key = await store.readKey(tx, call.merchant.id, call.params.id, call.refuse);
      checkRights(held, key);
      return rotate(deps, tx, key, call.body.grace_seconds, call.refuse);
    }),

  revokeKey: (deps, call) =>
    call.commit({}, async (tx) => {
      await rightsInCommit(tx, call);
      return revoke(deps, tx, await store.readKey(tx, call.merchant.id, call.params.id, call.refuse), call.refuse);
    }),

  createMerchantKey: (deps, { commit, params, body, refuse }) =>
    commit({ merchants: [params.id] }, async (tx) => {
      const merchant = await deps.merchants.read(tx.query, params.id, refuse);
      return insertKey(
        deps,
        tx,
        { merchant, settings: body, rights: rightsFrom(body, UNLIMITED), createdBy: null },
        refuse,
      );
    }),

  async listMerchantKeys(deps, { params, query, refuse }) {
    const merchant = await deps.merchants.read(deps.database.query, params.id, refuse);
    return readPage(deps.database, { from: 'api_keys', where: { merchant_id: merchant.id } }, query, presentKey);
  },

  async rotateMerchantKey(deps, { commit, params, body, refuse }) {
    const merchantId = await merchantOfKey(deps.database.query, params.id, refuse);
    return commit({ merchants: [merchantId] }, async (tx) =>
      rotate(deps, tx, await store.readKey(tx, merchantId, params.id, refuse), body.grace_seconds, refuse),
    );
  },

  async revokeMerchantKey(deps, { commit, params, refuse }) {
    const merchantId = await merchantOfKey(deps.database.query, params.id, refuse);
    return commit({ merchants: [merchantId] }, async (tx) =>
      revoke(deps, tx, await store.readKey(tx, merchantId, params.id, refuse), refuse),
    );
  },
};
