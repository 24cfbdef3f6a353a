import type { Client, Schemas } from '@tillgate/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAction } from '../action.ts';
import { type Cell, download, toCsv } from '../csv.ts';
import { inWords, shortened } from '../format.ts';
import { type Rows, useLoaded, useRows } from '../loading.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Filter } from '../ui/fields.tsx';
import { Button, Page } from '../ui/page.tsx';
import { Empty, Problem } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { Copyable, Facts, Money, Time } from '../ui/values.tsx';
import { useWorkspace } from '../workspace.ts';

type Transaction = Schemas['Transaction'];
type Filters = { type?: Transaction['type']; currency?: string; network?: string };

const HOLDS = ['withdrawal', 'payout', 'refund', 'fee', 'energy_order', 'offer'] as const;
const TYPES: Transaction['type'][] = [
  ...(['deposit', 'deposit_reversal', 'payment', 'matched_payment', 'ach_return', 'chargeback', 'settlement'] as const),
  ...HOLDS.flatMap((type) => [type, `${type}_release` as const]),
];
const EXPORTED = [
  'id',
  'sequence',
  'created_at',
  'type',
  'currency',
  'network',
  'amount',
  'balance_after',
  'source_id',
  'tx_hash',
] as const;

const COLUMNS: Column<Transaction>[] = [
  { title: 'Type', cell: (row) => inWords(row.type) },
  { title: 'Date', cell: (row) => <Time value={row.created_at} /> },
  { title: 'Network', class: 'wide', cell: (row) => row.network ?? '–' },
  { title: 'Source', class: 'wide', cell: (row) => <code>{shortened(row.source_id)}</code> },
  { title: 'Amount', class: 'end', cell: (row) => <Money amount={row.amount} currency={row.currency} change /> },
  { title: 'Balance', class: 'end wide', cell: (row) => <Money amount={row.balance_after} currency={row.currency} /> },
];

/** Every matching row, oldest first. A long statement may reach the key's limit, and then waits for it. */
async function statementOf(client: Client, filters: Filters): Promise<Cell[][]> {
  const lines: Cell[][] = [[...EXPORTED]];
  for await (const row of client.transactions.list({ ...filters, order: 'asc', limit: 200 }, { maxRetries: 3 }))
    lines.push(EXPORTED.map((name) => row[name]));
  return lines;
}

export function TransactionTable({ rows, isFiltered }: { rows: Rows<Transaction>; isFiltered?: boolean }): VNode {
  const [open, setOpen] = useState<Transaction>();
  const empty = (
    <Empty icon="transactions" title={isFiltered ? 'Nothing matches' : 'No transactions yet'}>
      {isFiltered ? 'Try other filters.' : 'Each change of an available balance is listed here.'}
    </Empty>
  );
  return (
    <>
      <Table rows={rows} columns={COLUMNS} empty={empty} onOpen={(row) => setOpen(row)} />
      {open && (
        <Dialog drawer title={inWords(open.type)} onClose={() => setOpen(undefined)}>
          <p class="figure">
            <Money amount={open.amount} currency={open.currency} change />
          </p>
          <Facts
            of={{
              Date: <Time value={open.created_at} />,
              Network: open.network,
              'Balance after': <Money amount={open.balance_after} currency={open.currency} />,
              Id: <Copyable text={open.id} name="id" whole />,
              Source: <Copyable text={open.source_id} name="source" whole />,
              Hash: open.tx_hash && <Copyable text={open.tx_hash} name="hash" />,
            }}
          />
        </Dialog>
      )}
    </>
  );
}

export function Transactions(): VNode {
  const { client, refresh } = useWorkspace();
  const [filters, setFilters] = useState<Filters>({});
  const rows = useRows(JSON.stringify(filters), (each, paging) => each.transactions.list({ ...filters, ...paging }));
  const balances = useLoaded('balances', (each) => each.balances.list()).value ?? [];
  const exporting = useAction();

  const filter = (name: keyof Filters, values: (string | null)[]): VNode => (
    <Filter label={inWords(name)} values={values} onChoose={(value) => setFilters({ ...filters, [name]: value })} />
  );

  async function exportAll(): Promise<void> {
    const lines = await statementOf(client, filters);
    download(`transactions-${new Date().toISOString().slice(0, 10)}.csv`, toCsv(lines));
    refresh(`Exported ${lines.length - 1} ${lines.length === 2 ? 'transaction' : 'transactions'}.`);
  }

  const exportButton = (
    <Button icon="download" disabled={exporting.isBusy} onClick={() => exporting.run(exportAll)}>
      {exporting.isBusy ? 'Exporting…' : 'Export CSV'}
    </Button>
  );
  const [currencies, networks] = [balances.map(({ currency }) => currency), balances.map(({ network }) => network)];
  return (
    <Page title="Transactions" lead="Your statement: every change of an available balance." actions={exportButton}>
      {exporting.error && <Problem error={exporting.error} />}
      <div class="card">
        <div class="filters">
          {filter('type', TYPES)}
          {filter('currency', currencies)}
          {filter('network', networks)}
        </div>
        <TransactionTable rows={rows} isFiltered={Object.values(filters).some(Boolean)} />
      </div>
    </Page>
  );
}
