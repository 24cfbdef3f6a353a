// The providers of this gateway: the sandbox's own, or in live mode those that the config's `energy` section names.

import { catFee, type EnergyProvider, sandboxEnergyProviders, tronSave } from '@tillgate/rails/energy';
import { z } from 'zod';
import type { Config } from '../../platform/runtime/config.ts';
import type { Deps } from './deps.ts';
import * as store from './store.ts';

const urlOr = (standard: string): z.ZodType<string> =>
  z
    .url({ protocol: /^https?$/, error: 'give an http or https URL' })
    .default(standard)
    .transform((url) => url.replace(/\/+$/, ''));

export function readProviders(config: Config): EnergyProvider[] {
  const { secret } = config;
  const section = z.strictObject({
    tronsave: z.strictObject({ url: urlOr('https://api.tronsave.io'), api_key: secret }).optional(),
    catfee: z.strictObject({ url: urlOr('https://api.catfee.io'), api_key: secret, api_secret: secret }).optional(),
  });
  const { tronsave, catfee } = config.section('energy', section.default({}));
  return [
    ...(tronsave ? [tronSave({ url: tronsave.url, apiKey: tronsave.api_key })] : []),
    ...(catfee ? [catFee({ url: catfee.url, apiKey: catfee.api_key, apiSecret: catfee.api_secret })] : []),
  ];
}

export function openProviders(deps: Pick<Deps, 'options' | 'config' | 'database'>): EnergyProvider[] {
  if (deps.options.mode === 'live') return readProviders(deps.config);
  return sandboxEnergyProviders({ sell: (sale) => store.recordSandboxSale(deps.database.query, sale) });
}
