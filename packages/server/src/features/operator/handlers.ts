import type { Schemas } from '@tillgate/contract';
import { findAsset, readAmount } from '../../platform/chains/index.ts';
import { readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { auditLedger, type Claim, HOUSE } from '../../platform/ledger/index.ts';
import { newId } from '../../platform/runtime/ids.ts';
import { invalid, type Refuse } from '../../platform/runtime/refusal.ts';
import type { Deps } from './deps.ts';
import { DEFAULT_LIMITS } from './limits.ts';
import { presentAction, presentMerchant } from './present.ts';
import type { AssetLimits, MerchantRow } from './store.ts';
import * as store from './store.ts';

function readLimits(
  deps: Deps,
  field: string,
  given: Schemas['AssetLimitInput'][],
  refuse: Refuse<'ASSET_NOT_FOUND'>,
): AssetLimits {
  const limits: AssetLimits = {};
  for (const [index, limit] of given.entries()) {
    const asset = findAsset(deps, limit, refuse);
    if (asset.id in limits) throw invalid({ field: `${field}.${index}`, rule: 'repeated' });
    limits[asset.id] = String(readAmount(asset, limit.amount, `${field}.${index}.amount`));
  }
  return limits;
}

export const handlers: Handlers<'operator', Deps> = {
  createMerchant: ({ assets }, { commit, body }) =>
    commit({}, (tx) => {
      const merchant: MerchantRow = {
        id: newId('mer'),
        sequence: tx.nextSequence(HOUSE),
        name: body.name,
        status: 'active',
        country: body.country?.toUpperCase() ?? null,
        fee_bps: 0,
        pay_in_assets: null,
        daily_caps: {},
        approval_thresholds: {},
        ...DEFAULT_LIMITS,
        rate_limit_per_min: null,
        kyc_threshold: null,
        created_at: tx.now,
      };
      tx.insert('books', { merchant_id: merchant.id });
      tx.insert('merchants', merchant);
      return presentMerchant(assets, merchant);
    }),

  listMerchants: ({ database, assets }, { query }) =>
    readPage(database, { from: 'merchants', book: HOUSE }, query, (row) => presentMerchant(assets, row)),

  getMerchant: async ({ database, assets }, { params, refuse }) =>
    presentMerchant(assets, await store.readMerchant(database.query, params.id, refuse)),

  updateMerchant: (deps, { commit, params, body, refuse }) =>
    commit({}, async (tx) => {
      const { id } = await store.readMerchant(tx.query, params.id, refuse);
      tx.update('merchants', id, {
        ...body,
        country: body.country === null ? null : body.country?.toUpperCase(),
        pay_in_assets: body.pay_in_assets && [
          ...new Set(body.pay_in_assets.map((pair) => findAsset(deps, pair, refuse).id)),
        ],
        daily_caps: body.daily_caps && readLimits(deps, 'daily_caps', body.daily_caps, refuse),
        approval_thresholds:
          body.approval_thresholds && readLimits(deps, 'approval_thresholds', body.approval_thresholds, refuse),
      });
      tx.afterCommit(deps.settings.invalidate);
      return presentMerchant(deps.assets, await store.readMerchant(tx.query, id, refuse));
    }),

  getSwitches: ({ database }) => store.readSwitches(database.query),

  updateSwitches: ({ settings }, { commit, body }) =>
    commit({}, (tx) => {
      tx.afterCommit(settings.invalidate);
      return store.updateSwitches(tx.query, body);
    }),

  getAudit: (deps) =>
    deps.database.transaction(async (snapshot) => {
      const claims: Claim[][] = [];
      for (const auditor of deps.auditors()) claims.push((await auditor.claims?.(snapshot)) ?? []);
      const problems = await auditLedger(snapshot, claims.flat());
      const assets: Schemas['AssetSolvency'][] = [];
      for (const auditor of deps.auditors()) {
        const findings = await auditor.audit?.(snapshot);
        problems.push(...(findings?.problems ?? []));
        assets.push(...(findings?.assets ?? []));
      }
      const solvent = assets.every(({ shortfall }) => shortfall === '0');
      return { balanced: problems.length === 0, solvent, problems, assets };
    }, 'REPEATABLE READ READ ONLY'),

  listOperatorActions: ({ database }, { query }) =>
    readPage(database, { from: 'operator_actions', book: HOUSE }, query, presentAction),
};
