import type { Schemas } from '@tillgate/contract';
import type { Row } from '../../platform/db/tables.ts';
import type { Assets } from '../../platform/ledger/index.ts';
import type { AssetLimits, MerchantRow } from './store.ts';

export function presentMerchant(assets: Assets, merchant: MerchantRow): Schemas['Merchant'] {
  const pair = (id: string): Schemas['Asset'] => ({
    currency: assets.get(id).currency,
    network: String(assets.get(id).network),
  });
  const limits = (byAsset: AssetLimits): Schemas['AssetLimit'][] =>
    Object.entries(byAsset)
      .sort()
      .map(([id, units]) => ({ ...pair(id), amount: assets.format(id, BigInt(units)) }));
  return {
    id: merchant.id,
    name: merchant.name,
    status: merchant.status,
    country: merchant.country,
    fee_bps: merchant.fee_bps,
    pay_in_assets: merchant.pay_in_assets?.map(pair) ?? null,
    daily_caps: limits(merchant.daily_caps),
    approval_thresholds: limits(merchant.approval_thresholds),
    max_open_addresses: merchant.max_open_addresses,
    max_keys: merchant.max_keys,
    max_deposit_addresses: merchant.max_deposit_addresses,
    max_open_offers: merchant.max_open_offers,
    max_open_matches: merchant.max_open_matches,
    max_market_share: merchant.max_market_share,
    max_webhook_endpoints: merchant.max_webhook_endpoints,
    rate_limit_per_min: merchant.rate_limit_per_min,
    kyc_threshold: merchant.kyc_threshold,
    created_at: merchant.created_at.toISOString(),
  };
}

export const presentAction = (row: Row<'operator_actions'>): Schemas['OperatorAction'] => ({
  sequence: row.sequence,
  operation: row.operation,
  target_id: row.target_id,
  parameters: row.parameters,
  request_id: row.request_id,
  source_ip: row.source_ip,
  created_at: row.created_at.toISOString(),
});
