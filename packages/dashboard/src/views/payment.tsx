import type { Schemas } from '@tillgate/client';
import type { VNode } from 'preact';
import { centsOf, dollarsOf, formatAmount, formatTime, inWords } from '../format.ts';
import { useLoaded, useRows } from '../loading.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Field, Select } from '../ui/fields.tsx';
import { Related } from '../ui/related.tsx';
import { Await } from '../ui/states.tsx';
import { Task, type TaskProps } from '../ui/task.tsx';
import { CheckoutLink, Copyable, Dollars, Facts, Status, Time } from '../ui/values.tsx';
import { useWorkspace } from '../workspace.ts';

type Payment = Schemas['Payment'];

const REFUNDABLE = ['succeeded', 'partially_refunded'];
const RETURNABLE = [...REFUNDABLE, 'processing', 'refunded'];
const RETURNS: [string, string][] = [
  ['R01', 'R01: insufficient funds'],
  ['R02', 'R02: account closed'],
  ['R10', 'R10: not authorised'],
  ['R16', 'R16: account frozen'],
];

export function methodOf({ method }: Payment): string {
  if (!method) return 'Not chosen';
  return inWords(method.type) + (method.last4 ? ` ending ${method.last4}` : '');
}

interface Shown {
  payment: Payment;
  /** The cents in refunds that are still processing, which `amount_refunded` leaves out. */
  refunding: number;
}

function Tasks({ payment, refunding }: Shown): VNode {
  const { id, status } = payment;
  const canReturn =
    useWorkspace().session.mode === 'sandbox' && payment.method?.type === 'ach' && RETURNABLE.includes(status);
  const refundable = dollarsOf(Math.max(0, payment.amount - payment.fee - payment.amount_refunded - refunding));

  const refund: TaskProps['run'] = async (client, options, { text }) => {
    const made = await client.payments.refunds.create(id, { amount: centsOf(text('amount')) }, options);
    const outcome = made.status === 'processing' ? 'is processing' : made.status;
    return `The refund of ${formatAmount(dollarsOf(made.amount))} USD ${outcome}.`;
  };
  const sendBack: TaskProps['run'] = async (client, options, { text }) => {
    await client.sandbox.returnAch({ payment_id: id, ach_return_code: text('code') }, options);
    return 'The bank has sent its return.';
  };
  const cancel: TaskProps['run'] = async (client, options) => {
    await client.payments.cancel(id, {}, options);
    return 'The payment is cancelled.';
  };

  return (
    <div class="actions">
      <Task
        verb="Refund"
        hidden={!REFUNDABLE.includes(status) || refundable === '0.00'}
        form={{ title: 'Refund this payment', verb: 'Send refund', subject: `refund ${id}` }}
        run={refund}
      >
        <Field
          label="Amount in USD"
          name="amount"
          defaultValue={refundable}
          inputMode="decimal"
          hint={`Up to ${formatAmount(refundable)}. It goes back the way it came, and cannot be undone.`}
        />
      </Task>
      <Task
        verb="Simulate return"
        icon="sandbox"
        hidden={!canReturn}
        form={{ title: 'Return this debit', verb: 'Return debit' }}
        run={sendBack}
      >
        <Select label="The bank's reason" name="code" options={RETURNS} />
      </Task>
      <Task
        verb="Cancel"
        hidden={status !== 'requires_method'}
        form={{ title: 'Cancel this payment', verb: 'Cancel payment', danger: true }}
        run={cancel}
      >
        <p>The customer can then no longer pay it.</p>
      </Task>
    </div>
  );
}

function Details({ payment, refunding }: Shown): VNode {
  const { failure, checkout_url, settles_at } = payment;
  return (
    <>
      <p class="headline">
        <span class="figure">
          <Dollars cents={payment.amount} />
        </span>
        <Status value={payment.status} />
      </p>
      <Tasks payment={payment} refunding={refunding} />
      <Facts
        of={{
          Customer: payment.customer_email,
          Description: payment.description,
          Method: methodOf(payment),
          Failure: failure && [failure.ach_return_code, inWords(failure.code)].filter(Boolean).join(': '),
          Fee: payment.fee > 0 && <Dollars cents={payment.fee} />,
          Refunded: payment.amount_refunded > 0 && <Dollars cents={payment.amount_refunded} />,
          'Being refunded': refunding > 0 && <Dollars cents={refunding} />,
          Created: <Time value={payment.created_at} />,
          Settlement: settles_at && <Time value={settles_at} />,
          'Checkout page': checkout_url && <CheckoutLink url={checkout_url} />,
          Id: <Copyable text={payment.id} name="id" whole />,
        }}
      />
    </>
  );
}

export function PaymentDrawer({ id, onClose }: { id: string; onClose(): void }): VNode {
  const payment = useLoaded(id, (client) => client.payments.get(id));
  const refunds = useRows(id, (client, paging) => client.payments.refunds.list(id, paging));
  const refunding = (refunds.value ?? []).reduce(
    (sum, { status, amount }) => (status === 'processing' ? sum + amount : sum),
    0,
  );
  return (
    <Dialog drawer title="Payment" onClose={onClose}>
      <Await loaded={payment}>{(value) => <Details payment={value} refunding={refunding} />}</Await>
      <Related title="Refunds" rows={refunds} none="Nothing has been refunded.">
        {({ amount, status, created_at, failure }) => (
          <>
            <Dollars cents={amount} />
            <Status value={status} />
            <span class="muted">
              {[formatTime(created_at), failure && inWords(failure.code)].filter(Boolean).join('. ')}
            </span>
          </>
        )}
      </Related>
    </Dialog>
  );
}
