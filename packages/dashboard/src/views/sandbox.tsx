// Each button drives the sandbox's stand-ins through the public API, as a merchant's own tests would.
import type { Schemas } from '@tillgate/client';
import type { VNode } from 'preact';
import { assetName, formatAmount, inWords } from '../format.ts';
import { AssetSelect, chosenAsset, Field } from '../ui/fields.tsx';
import { Icon, type IconName } from '../ui/icons.tsx';
import { Page } from '../ui/page.tsx';
import { Task, type TaskProps } from '../ui/task.tsx';

interface Simulation {
  icon: IconName;
  title: string;
  about: string;
  task: TaskProps;
}

const charge =
  (methodOf: (key: string) => Schemas['PaymentMethodInput']): TaskProps['run'] =>
  async (client, options) => {
    const method = methodOf(options.idempotencyKey ?? '');
    const { status } = await client.payments.create(
      { amount: 4900, currency: 'USD', customer_email: 'jane@example.com', method },
      options,
    );
    return `A payment of 49.00 USD was made: ${inWords(status).toLowerCase()}.`;
  };

const card = (token: string): TaskProps['run'] => charge(() => ({ type: 'card', token }));

// A simulated return can close an account, so each debit has its own. A repeat has the same key, and so the same account.
const debit = charge((key) => ({
  type: 'ach',
  routing_number: '073000228',
  account_number: key.replace(/\D/g, '').slice(0, 12),
  account_type: 'checking',
  holder_name: 'Jane Doe',
}));

const SIMULATIONS: Simulation[] = [
  {
    icon: 'transactions',
    title: 'Deposit',
    about: 'Mines a transfer to a new address of yours, and confirms it.',
    task: {
      verb: 'Send a deposit',
      form: { title: 'Send a deposit', verb: 'Deposit' },
      children: (
        <>
          <Field label="Amount" name="amount" defaultValue="250" inputMode="decimal" />
          <AssetSelect />
        </>
      ),
      async run(client, options, entries) {
        const deposit = await client.sandbox.deposit(
          { ...chosenAsset(entries), amount: entries.text('amount') },
          options,
        );
        return `Deposited ${formatAmount(deposit.amount)} ${assetName(deposit)}.`;
      },
    },
  },
  {
    icon: 'invoices',
    title: 'Paid invoice',
    about: 'Makes an invoice and pays it in full. To underpay one, open it under Invoices.',
    task: {
      verb: 'Pay an invoice',
      async run(client, options) {
        const price = { currency: 'USDT', network: 'ETH', amount: '120' };
        const { deposit_address: address } = await client.invoices.create(
          { ...price, description: 'Sample order' },
          options,
        );
        await client.sandbox.deposit({ ...price, address }, { idempotencyKey: `${options.idempotencyKey} paid` });
        return 'An invoice for 120.00 USDT was paid.';
      },
    },
  },
  {
    icon: 'payments',
    title: 'Card payment',
    about: 'Charges a card that always pays. Refund it under Payments.',
    task: { verb: 'Charge a card', run: card('tok_ok') },
  },
  {
    icon: 'alert',
    title: 'Declined card',
    about: 'Charges a card that its issuer refuses, and shows the error that your server would get.',
    task: { verb: 'Decline a card', run: card('tok_declined') },
  },
  {
    icon: 'refresh',
    title: 'Chargeback',
    about: 'Charges a card whose holder takes the money back five seconds later.',
    task: { verb: 'Dispute a charge', run: card('tok_chargeback') },
  },
  {
    icon: 'download',
    title: 'ACH debit',
    about: 'Debits a bank account. To have the bank return it, open it under Payments.',
    task: { verb: 'Debit an account', run: debit },
  },
];

export function Sandbox(): VNode {
  return (
    <Page title="Sandbox" lead="Play the customer, the chain and the bank. No real money moves.">
      <div class="simulations">
        {SIMULATIONS.map(({ icon, title, about, task }) => (
          <section key={title} class="card simulation">
            <Icon name={icon} />
            <h2>{title}</h2>
            <p>{about}</p>
            <Task {...task} />
          </section>
        ))}
      </div>
    </Page>
  );
}
