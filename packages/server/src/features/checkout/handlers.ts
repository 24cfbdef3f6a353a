import type { SandboxChain } from '@tillgate/rails/chain';
import type { Handlers } from '../../platform/feature.ts';
import { outcomePanel, renderPage } from '../../platform/pages/index.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import type { Deps } from './deps.ts';
import { invoicePage } from './invoice-page.ts';
import { type Checkout, readCheckout } from './progress.ts';

async function find(deps: Deps, token: string, refuse: Refuse<'NOT_FOUND'>): Promise<Checkout> {
  const checkout = await readCheckout(deps, token);
  if (!checkout) throw refuse('NOT_FOUND');
  return checkout;
}

export const handlers: Handlers<'checkout', Deps> = {
  async getCheckoutPage(deps, { params }) {
    const page = (await invoicePage(deps, params.token)) ?? (await deps.payments.checkoutPage(params.token));
    if (page) return page;
    const heading = 'This link leads to no payment';
    const text = 'Check that you copied all of it, or ask the merchant for a new one.';
    const body = outcomePanel({ tone: 'quiet', icon: 'warning', heading, text });
    return renderPage(deps, { status: 404, title: heading, body });
  },

  getInvoiceProgress: async (deps, { params, refuse }) => (await find(deps, params.token, refuse)).progress,

  async paySandboxInvoice(deps, { params, refuse }) {
    const { invoice, progress, asset, dueUnits, deposits } = await find(deps, params.token, refuse);
    if (asset && progress.is_payable) {
      // Two presses that saw the same deposits are one command, and pay once.
      // The cast holds because this operation is served only by a sandbox, whose rails are all sandbox chains.
      await (asset.rail as SandboxChain).deposit(
        `${invoice.id} ${deposits.length}`,
        { currency: asset.currency, to: invoice.deposit_address, amount: dueUnits },
        true,
      );
      await deps.workers.catchUp(asset.network);
    }
    return (await find(deps, params.token, refuse)).progress;
  },
};
