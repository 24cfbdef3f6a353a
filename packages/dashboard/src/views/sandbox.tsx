// Each button drives the sandbox's stand-ins through the public API, as a merchant's own tests would.
import type { Client, RequestOptions } from '@tillgate/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAction } from '../action.ts';
import { assetName, formatAmount } from '../format.ts';
import { FormDialog } from '../ui/dialog.tsx';
import { AssetSelect, chosenAsset, type Entries, Field } from '../ui/fields.tsx';
import { Icon, type IconName } from '../ui/icons.tsx';
import { Button, Page } from '../ui/page.tsx';
import { Problem } from '../ui/states.tsx';
import { useWorkspace } from '../workspace.ts';

interface Simulation {
  icon: IconName;
  title: string;
  about: string;
  verb: string;
  /** What to ask first. */
  fields?: VNode;
  /** Says what was done. */
  run(client: Client, options: RequestOptions, entries: Entries): Promise<string>;
}

const NO_ENTRIES: Entries = { text: () => '', all: () => [] };

const SIMULATIONS: Simulation[] = [
  {
    icon: 'transactions',
    title: 'Deposit',
    about: 'Mines a transfer to a new address of yours, and confirms it.',
    verb: 'Send a deposit',
    fields: (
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
];

function SimulationCard({ icon, title, about, verb, fields, run }: Simulation): VNode {
  const { client, refresh } = useWorkspace();
  const [isAsking, setAsking] = useState(false);
  const action = useAction();
  const start = (): unknown =>
    fields ? setAsking(true) : action.run(async (options) => refresh(await run(client, options, NO_ENTRIES)));
  return (
    <section class="card simulation">
      <Icon name={icon} />
      <h2>{title}</h2>
      <p>{about}</p>
      <Button disabled={action.isBusy} onClick={start}>
        {verb}
      </Button>
      {action.error && <Problem error={action.error} />}
      {isAsking && (
        <FormDialog
          title={verb}
          verb="Simulate"
          submit={(entries, options) => run(client, options, entries)}
          onClose={() => setAsking(false)}
        >
          {fields}
        </FormDialog>
      )}
    </section>
  );
}

export function Sandbox(): VNode {
  return (
    <Page title="Sandbox" lead="Play the customer, the chain and the bank. No real money moves.">
      <div class="simulations">
        {SIMULATIONS.map((simulation) => (
          <SimulationCard key={simulation.title} {...simulation} />
        ))}
      </div>
    </Page>
  );
}
