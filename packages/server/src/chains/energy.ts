import type { Price } from '@tillgate/rails/chain';
import type { Gateway } from '../gateway.ts';

/** Asks the features for the energy that a transfer needs beyond `spare`. False if it will have to be burnt for. */
export async function rentEnergy(
  gateway: Gateway,
  id: string,
  address: string,
  { energy }: Price,
  spare: number,
): Promise<boolean> {
  if (!energy || spare >= energy.units) return true;
  const lacking = energy.units - Math.max(0, spare);
  const need = { id, address, energy: lacking, maxCostSun: (energy.burnCost * BigInt(lacking)) / BigInt(energy.units) };
  for (const hooks of gateway.hooks) if (await hooks.rentEnergy?.(gateway, need)) return true;
  return false;
}
