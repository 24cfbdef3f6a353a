// A new customer is added in the same write as their first payment, so a refused payment leaves neither behind.

import type { Schemas } from '@tillgate/contract';
import type { Call, Checkpoint } from '../../../platform/http/call.ts';
import { HOUSE, type Transaction } from '../../../platform/ledger/index.ts';
import { Refusal, refuse } from '../../../platform/runtime/refusal.ts';
import { required } from '../../../platform/runtime/required.ts';
import type { Attempt } from '../attempt.ts';
import type { Deps } from '../deps.ts';
import { addCustomer, refuseRestricted } from './states.ts';
import * as store from './store.ts';
import { type CustomerRow, customerByEmail, findCustomer } from './store.ts';

const TO_VERIFY = { KYC_REQUIRED: 'kyc_required', REVERIFICATION_REQUIRED: 'reverification_required' } as const;
const asksToVerify = (cause: string): cause is keyof typeof TO_VERIFY => cause in TO_VERIFY;

export async function commitWithCustomer(
  deps: Deps,
  call: Call<'createPayment'>,
  attempt: Attempt | undefined,
  work: (tx: Transaction, customer: CustomerRow) => Promise<Schemas['Payment'] | Checkpoint>,
): Promise<Schemas['Payment']> {
  const [merchantId, email] = [call.merchant.id, call.body.customer_email];
  const isNew = !(await findCustomer(deps.database.query, merchantId, email));
  const known = customerByEmail(merchantId, email);
  const merchants = isNew ? [merchantId, HOUSE] : [];
  let added: CustomerRow | undefined;
  let wasAccepted = false;
  try {
    const lookups = [known, ...(attempt?.lookups ?? [])];
    return await call.commit({ merchants, lookups, finish: attempt?.finish }, async (tx) => {
      // A request that found the processor down has just deleted this customer. A retry adds them again.
      if (!known.row && !isNew) throw refuse('SERVICE_UNAVAILABLE');
      added = known.row ? undefined : addCustomer(deps.rails, tx, merchantId, email);
      const result = await work(tx, required(known.row ?? added));
      wasAccepted = true;
      return result;
    });
  } catch (error) {
    if (!added || !(error instanceof Refusal)) throw error;
    const { id } = added;
    const plan = { merchants, lookups: [known] };
    if (error.cause === 'PROCESSOR_UNAVAILABLE') await deps.write(plan, (tx) => store.deleteUnused(tx.query, { id }));
    if (wasAccepted || !asksToVerify(error.cause)) throw error;
    // The refusal links to the customer's verification page, so this customer must outlive it.
    const customer = await deps.write(plan, (tx) => known.row ?? addCustomer(deps.rails, tx, merchantId, email));
    throw refuseRestricted(deps.publicUrl, customer, TO_VERIFY[error.cause], call.refuse);
  }
}
