import type { Schemas } from '@tillgate/contract';
import type { Method } from '@tillgate/rails/processor';
import type { Handlers } from '../../../platform/feature.ts';
import { Checkpoint, type PlainCommit } from '../../../platform/http/call.ts';
import { Refusal, refuse } from '../../../platform/runtime/refusal.ts';
import { required } from '../../../platform/runtime/required.ts';
import { findByVerificationToken, markVerified } from '../customers/store.ts';
import type { Deps } from '../deps.ts';
import { confirm } from '../handlers.ts';
import { checkoutPage, isPaused, readCheckout } from './checkout.ts';
import { verificationPage } from './verification.ts';

const TEST_ACCOUNT: Method = {
  type: 'ach',
  routing_number: '123456780',
  account_number: '000123456789',
  account_type: 'checking',
  holder_name: 'Sandbox Customer',
};

/** A page has no `Idempotency-Key`. The payment's own status is what stops a second press. */
const plainCommit =
  (write: Deps['write']): PlainCommit<Schemas['Payment']> =>
  async ({ merchants = [], lookups, finish }, work) => {
    const result = await write({ merchants, lookups }, work);
    return result instanceof Checkpoint ? required(finish)(result.id) : result;
  };

export const pageHandlers = {
  async paySandboxPayment(deps, { params, query, ...call }) {
    const found = await readCheckout(deps, params.token);
    if (!found) throw call.refuse('NOT_FOUND');
    const [row, merchant] = found;
    const method: Method = query.method === 'ach' ? TEST_ACCOUNT : { type: 'card', token: query.method };
    let refusal: string | undefined;
    try {
      if (!(await isPaused(deps.settings, merchant)))
        await confirm(deps, { merchant, commit: plainCommit(deps.write), refuse }, row, method);
    } catch (error) {
      // The page works out every other refusal from the payment and its customer.
      if (!(error instanceof Refusal)) throw error;
      if (error.cause.startsWith('ACH_')) refusal = 'This bank account cannot be debited.';
    }
    return required(await checkoutPage(deps, params.token, refusal));
  },

  getVerificationPage: (deps, { params }) => verificationPage(deps, params.token),

  async completeSandboxVerification(deps, { params, refuse }) {
    const customer = await findByVerificationToken(deps.database.query, params);
    if (!customer) throw refuse('NOT_FOUND');
    await deps.write({ merchants: [customer.merchant_id] }, (tx) => markVerified(tx.query, { id: customer.id }));
    return verificationPage(deps, params.token);
  },
} satisfies Partial<Handlers<'payments', Deps>>;
