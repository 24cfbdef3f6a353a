// One attempt to charge a method: what is checked before it, the intent that is committed, and the call that follows.

import type { Schemas } from '@tillgate/contract';
import { isRoutingNumber } from '@tillgate/rails/nacha';
import type { Method, Order } from '@tillgate/rails/processor';
import { Checkpoint } from '../../platform/http/call.ts';
import type { Lookup, Transaction } from '../../platform/ledger/index.ts';
import { randomText } from '../../platform/runtime/ids.ts';
import { invalid, movedNothing, type Refusal, type Refuse } from '../../platform/runtime/refusal.ts';
import { required } from '../../platform/runtime/required.ts';
import { BARS } from './ach-returns.ts';
import { type RestrictionError, refuseRestricted } from './customers/states.ts';
import { customerOf } from './customers/store.ts';
import type { Deps } from './deps.ts';
import { presentPayment } from './present.ts';
import { lookUpPayment, recordResult } from './processor-reports.ts';
import { checkRepeat, mayRepeat } from './processor-requests.ts';
import type { PaymentRails } from './rails.ts';
import { acceptPayment, updatePayment } from './states.ts';
import { barByAccount, findByReference, type PaymentRow } from './store.ts';

export type AttemptError =
  | RestrictionError
  | (typeof BARS)[keyof typeof BARS]
  | 'CARD_DECLINED'
  | 'ACH_INSUFFICIENT_FUNDS'
  | 'PROCESSOR_UNAVAILABLE';

export interface Attempt {
  lookups: Lookup<unknown>[];
  /** Runs in the request's write. A debit that goes by file needs no call, so it is answered at once. */
  begin(tx: Transaction, row: PaymentRow): Schemas['Payment'] | Checkpoint;
  finish(reference: string): Promise<Schemas['Payment']>;
}

// If the instance dies during the call, the checker takes over after this.
const FIRST_CHECK_MS = 10_000;

export const orderOf = (row: PaymentRow, reference: string): Order => ({
  reference,
  cents: Number(row.amount),
  customer: { id: row.customer_id, email: row.customer_email },
});

/** Says whether the processor carries this method, and refuses one that nothing here can carry. */
function checkMethod({ processor, processorTakesAch }: PaymentRails, method: Method): boolean {
  if (method.type === 'ach' && !isRoutingNumber(method.routing_number))
    throw invalid({ field: 'method.routing_number', rule: 'routing_number' });
  if (method.type === 'card' && /^[0-9]{13,19}$/.test(method.token.replace(/[\s-]/g, '')))
    throw invalid({ field: 'method.token', rule: 'card_number' });
  if (method.type === 'ach' && !processorTakesAch) return false;
  if (!processor) throw invalid({ field: 'method.type', rule: 'no_processor' });
  const missing = processor.missingField(method);
  if (missing) throw invalid({ field: `method.${missing}`, rule: 'required' });
  return true;
}

function maskMethod(method: Method): PaymentRow['method'] {
  if (method.type === 'card') return { type: 'card' };
  const { type, routing_number, account_number, account_type, holder_name } = method;
  return { type, routing_number, last4: account_number.slice(-4), account_type, holder_name };
}

async function refusalOf(deps: Deps, row: PaymentRow, refuse: Refuse<AttemptError>): Promise<Refusal> {
  const code = row.failure?.code;
  switch (code) {
    case 'card_declined':
      return refuse('CARD_DECLINED', { payment_id: row.id });
    case 'ach_insufficient_funds':
      return refuse('ACH_INSUFFICIENT_FUNDS', { payment_id: row.id });
    case 'ach_declined':
      return invalid({ field: 'method', rule: 'bank_account' });
    case 'customer_blocked':
    case 'reverification_required':
    case 'kyc_required': {
      const customer = await customerOf(deps.database.query, row);
      const restriction = code === 'customer_blocked' ? 'blocked' : code;
      return refuseRestricted(deps.publicUrl, customer, restriction, refuse, row.action_url);
    }
    default:
      return refuse('PROCESSOR_UNAVAILABLE', row.sequence === null ? undefined : { payment_id: row.id });
  }
}

export function planAttempt(deps: Deps, merchantId: string, method: Method, refuse: Refuse<AttemptError>): Attempt {
  const { processor, originator } = deps.rails;
  const byProcessor = checkMethod(deps.rails, method);
  const isAch = method.type === 'ach';
  const fingerprint = deps.vault.digest(isAch ? `${method.routing_number} ${method.account_number}` : method.token);
  const bar = isAch ? barByAccount(merchantId, fingerprint) : undefined;
  const nonce = randomText(10);
  let begun: PaymentRow | undefined;

  /** Only the request that committed the intent sends it. A retry that takes over must assume that it was sent. */
  async function sendCharge(reference: string): Promise<PaymentRow> {
    const isOwn = begun?.reference === reference;
    const row = required(isOwn ? begun : await findByReference(deps.database.query, reference));
    if (row.reference !== reference || row.status !== 'processing' || row.funds !== 'none') return row;
    // A card is charged in the merchant's name as an account is debited, so the same controls stop both.
    if (!processor || !(isOwn || (await mayRepeat(deps, 'ach_debit', row)))) return lookUpPayment(deps, row);
    const charge = { ...orderOf(row, reference), method, fingerprint, challengeId: row.challenge?.id };
    return recordResult(deps, row, checkRepeat(await processor.charge(charge), isOwn));
  }

  return {
    lookups: bar ? [bar] : [],

    begin(tx, row) {
      if (bar?.row) throw refuse(BARS[bar.row.ach_return_code]);
      const change = {
        status: 'processing',
        method: maskMethod(method),
        fingerprint,
        sealed_account: isAch && originator ? deps.vault.seal(method.account_number, row.id) : null,
        reference: byProcessor ? `${row.id}.${nonce}` : null,
        sent_at: new Date(),
        processor_id: null,
        challenge: row.fingerprint === fingerprint ? row.challenge : null,
        failure: null,
        action_url: null,
        check_at: byProcessor ? new Date(tx.now.getTime() + FIRST_CHECK_MS) : null,
      } as const;
      begun = updatePayment(deps, tx, row, change, 'payment.processing');
      return begun.reference
        ? new Checkpoint(begun.reference)
        : presentPayment(deps.publicUrl, acceptPayment(deps, tx, begun));
    },

    async finish(reference) {
      const row = await sendCharge(reference);
      if (row.funds === 'none' && row.failure) throw movedNothing(await refusalOf(deps, row, refuse));
      return presentPayment(deps.publicUrl, row);
    },
  };
}
