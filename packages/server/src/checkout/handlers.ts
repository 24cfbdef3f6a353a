import type { SandboxChain } from '@tillgate/rails/chain';
import type { Handlers } from '../feature.ts';
import type { Gateway } from '../gateway.ts';
import type { Refuse } from '../runtime/refusal.ts';
import { renderPage } from './page.ts';
import { outcomePanel } from './parts.ts';
import { type Checkout, readCheckout } from './rows.ts';

async function find(gateway: Gateway, token: string, refuse: Refuse<'NOT_FOUND'>): Promise<Checkout> {
  const checkout = await readCheckout(gateway, token);
  if (!checkout) throw refuse('NOT_FOUND');
  return checkout;
}

export const handlers: Handlers<'checkout'> = {
  async getCheckoutPage(gateway, { params }) {
    for (const hooks of gateway.hooks) {
      const page = await hooks.checkoutPage?.(gateway, params.token);
      if (page) return page;
    }
    const heading = 'This link leads to no payment';
    const text = 'Check that you copied all of it, or ask the merchant for a new one.';
    const body = outcomePanel({ tone: 'quiet', icon: 'warning', heading, text });
    return renderPage(gateway, { status: 404, title: heading, body });
  },

  getInvoiceProgress: async (gateway, { params, refuse }) => (await find(gateway, params.token, refuse)).progress,

  async paySandboxInvoice(gateway, { params, refuse }) {
    const { invoice, progress, asset, dueUnits, deposits } = await find(gateway, params.token, refuse);
    if (asset && progress.is_payable) {
      // Two presses that saw the same deposits are one command, and pay once.
      await (asset.rail as SandboxChain).deposit(
        `${invoice.id} ${deposits.length}`,
        { currency: asset.currency, to: invoice.deposit_address, amount: dueUnits },
        true,
      );
      await gateway.workers.catchUp(asset.network);
    }
    return (await find(gateway, params.token, refuse)).progress;
  },
};
