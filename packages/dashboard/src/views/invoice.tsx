import type { Schemas } from '@tillgate/client';
import type { VNode } from 'preact';
import { formatAmount, formatTime, subtract } from '../format.ts';
import { useLoaded, useRows } from '../loading.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Field } from '../ui/fields.tsx';
import { Related } from '../ui/related.tsx';
import { Await } from '../ui/states.tsx';
import { Task, type TaskProps } from '../ui/task.tsx';
import { CheckoutLink, Copyable, Facts, Money, Status, Time } from '../ui/values.tsx';
import { useWorkspace } from '../workspace.ts';

type Invoice = Schemas['Invoice'];

const OPEN = ['awaiting_deposit', 'confirming', 'underpaid'];

function Tasks({ invoice }: { invoice: Invoice }): VNode {
  const { id, currency, network, status } = invoice;
  const isSandbox = useWorkspace().session.mode === 'sandbox';
  const refundable = subtract(subtract(invoice.amount_received, invoice.fee), invoice.amount_refunded);

  const refund: TaskProps['run'] = async (client, options, { text }) => {
    const { amount } = await client.invoices.refund(
      id,
      { to_address: text('address'), amount: text('amount') },
      options,
    );
    return `A refund of ${formatAmount(amount)} ${currency} was made.`;
  };
  const pay: TaskProps['run'] = async (client, options, { text }) => {
    await client.sandbox.deposit(
      { currency, network, address: invoice.deposit_address, amount: text('amount') },
      options,
    );
    return 'The payment has arrived.';
  };
  const cancel: TaskProps['run'] = async (client, options) => {
    await client.invoices.cancel(id, {}, options);
    return 'The invoice is cancelled.';
  };

  return (
    <div class="actions">
      <Task
        verb="Refund"
        hidden={refundable === '0' || OPEN.includes(status)}
        form={{ title: 'Refund this invoice', verb: 'Send refund', subject: `refund ${id}` }}
        run={refund}
      >
        <Field
          label={`Amount in ${currency}`}
          name="amount"
          defaultValue={refundable}
          inputMode="decimal"
          hint={`Up to ${formatAmount(refundable)}. You pay the withdrawal fee on top.`}
        />
        <Field
          label={`Customer's address on ${network}`}
          name="address"
          hint="Ask the customer for it: the address that paid may be an exchange's. A refund cannot be undone."
        />
      </Task>
      <Task
        verb="Simulate payment"
        icon="sandbox"
        hidden={!isSandbox || invoice.amount_due === '0'}
        form={{ title: 'Pay as the customer', verb: 'Pay' }}
        run={pay}
      >
        <Field
          label={`Amount in ${currency}`}
          name="amount"
          defaultValue={invoice.amount_due}
          inputMode="decimal"
          hint="Send less or more to see an underpayment or an overpayment."
        />
      </Task>
      <Task
        verb="Cancel"
        hidden={status !== 'awaiting_deposit'}
        form={{ title: 'Cancel this invoice', verb: 'Cancel invoice', danger: true }}
        run={cancel}
      >
        <p>It can then never be paid. Money that still reaches its address is credited to you.</p>
      </Task>
    </div>
  );
}

function Details({ invoice }: { invoice: Invoice }): VNode {
  const unlessZero = (amount: string): VNode | false =>
    amount !== '0' && <Money amount={amount} currency={invoice.currency} />;
  return (
    <>
      <p class="headline">
        <span class="figure">
          <Money amount={invoice.amount} currency={invoice.currency} />
        </span>
        <Status value={invoice.status} />
      </p>
      <Tasks invoice={invoice} />
      <Facts
        of={{
          Description: invoice.description,
          Order: invoice.order_id,
          Network: invoice.network,
          Received: unlessZero(invoice.amount_received),
          Confirming: unlessZero(invoice.amount_pending),
          'Left to pay': unlessZero(invoice.amount_due),
          Overpaid: unlessZero(invoice.amount_overpaid),
          Fee: unlessZero(invoice.fee),
          Refunded: unlessZero(invoice.amount_refunded),
          Created: <Time value={invoice.created_at} />,
          [invoice.paid_late ? 'Paid late' : 'Paid']: invoice.paid_at && <Time value={invoice.paid_at} />,
          Expiry: !invoice.paid_at && <Time value={invoice.expires_at} />,
          'Checkout page': <CheckoutLink url={invoice.checkout_url} />,
          Address: <Copyable text={invoice.deposit_address} name="address" whole />,
          Id: <Copyable text={invoice.id} name="id" whole />,
        }}
      />
    </>
  );
}

export function InvoiceDrawer({ id, onClose }: { id: string; onClose(): void }): VNode {
  const invoice = useLoaded(id, (client) => client.invoices.get(id));
  const refunds = useRows(id, (client, paging) => client.refunds.list({ invoice_id: id, ...paging }));
  return (
    <Dialog drawer title="Invoice" onClose={onClose}>
      <Await loaded={invoice}>{(value) => <Details invoice={value} />}</Await>
      <Related title="Refunds" rows={refunds} none="Nothing has been refunded.">
        {(refund) => (
          <>
            <Money amount={refund.amount} currency={refund.currency} />
            <Status value={refund.status} />
            <span class="muted">
              {formatTime(refund.created_at)}, to <code>{refund.to_address}</code>
            </span>
          </>
        )}
      </Related>
    </Dialog>
  );
}
