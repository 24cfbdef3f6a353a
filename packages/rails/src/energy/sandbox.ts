// The sandbox's two providers. The cheaper has the higher minimum and the smaller stock, so routing has something to do.
import { createHash } from 'node:crypto';
import type { EnergyProvider, OrderState, Purchase, Quote, Wanted } from './provider.ts';

/** Where the providers keep their sales, so that they outlive a restart and every instance sees them. */
export interface SandboxEnergyStore {
  /** Keeps a sale unless it has one under this reference, and returns whichever stands. */
  sell(sale: { reference: string; amount: number; cost_sun: number }): Promise<{ amount: number; cost_sun: number }>;
}

const DAY_SECONDS = 86_400;
/** An order for exactly this much is never answered, so that an unknown outcome can be tried. */
const UNANSWERED_AMOUNT = 77_777;
const TARIFFS = [
  { name: 'sandbox_retail', minimum: 50_000, maximum: 100_000_000, sunPerDay: 60 },
  { name: 'sandbox_bulk', minimum: 65_000, maximum: 10_000_000, sunPerDay: 45 },
];

export function sandboxEnergyProviders(store: SandboxEnergyStore): EnergyProvider[] {
  return TARIFFS.map(({ name, minimum, maximum, sunPerDay }) => {
    function quote({ amount, durationSeconds }: Wanted): Quote | undefined {
      if (amount < minimum || amount > maximum) return undefined;
      return { costSun: amount * sunPerDay * Math.ceil(durationSeconds / DAY_SECONDS) };
    }

    async function buy(purchase: Purchase): Promise<OrderState> {
      if (purchase.amount === UNANSWERED_AMOUNT) throw new Error('No reply');
      const price = quote(purchase);
      if (!price) return { state: 'refused', reason: `It sells from ${minimum} to ${maximum}` };
      const reference = `${name} ${purchase.id}`;
      const sale = await store.sell({ reference, amount: purchase.amount, cost_sun: price.costSun });
      const txHash = createHash('sha256').update(reference).digest('hex');
      return { state: 'filled', reference, delivered: sale.amount, costSun: sale.cost_sun, txHash };
    }

    return { name, minimum, keepsOurId: true, quote: async (wanted) => quote(wanted), buy, lookUp: buy };
  });
}
