import type { Schemas } from '@tillgate/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { shortened } from '../format.ts';
import { useRows } from '../loading.ts';
import { AssetSelect, chosenAsset, Field, Filter } from '../ui/fields.tsx';
import { Page } from '../ui/page.tsx';
import { Empty } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { Task, type TaskProps } from '../ui/task.tsx';
import { Money, Status, Time } from '../ui/values.tsx';
import { InvoiceDrawer } from './invoice.tsx';

type Invoice = Schemas['Invoice'];

const STATUSES: Invoice['status'][] = [
  'awaiting_deposit',
  'confirming',
  'underpaid',
  'paid',
  'expired',
  'cancelled',
  'partially_refunded',
  'refunded',
];

const COLUMNS: Column<Invoice>[] = [
  {
    title: 'Invoice',
    cell: (row) => <bdi class="clipped">{row.description || row.order_id || shortened(row.id)}</bdi>,
  },
  { title: 'Order', class: 'wide', cell: (row) => <bdi class="clipped">{row.order_id ?? '–'}</bdi> },
  { title: 'Network', class: 'wide', cell: (row) => row.network },
  { title: 'Created', cell: (row) => <Time value={row.created_at} /> },
  { title: 'Amount', class: 'end', cell: (row) => <Money amount={row.amount} currency={row.currency} /> },
  { title: 'Status', class: 'end', cell: (row) => <Status value={row.status} /> },
];

export function Invoices(): VNode {
  const [status, setStatus] = useState<Invoice['status']>();
  const [openId, setOpenId] = useState<string>();
  const rows = useRows(`invoices ${status}`, (client, paging) => client.invoices.list({ status, ...paging }));

  const run: TaskProps['run'] = async (client, options, entries) => {
    const [description, order_id] = ['description', 'order'].map((name) => entries.text(name) || undefined);
    const body = { ...chosenAsset(entries), amount: entries.text('amount'), description, order_id };
    setOpenId((await client.invoices.create(body, options)).id);
    return undefined;
  };
  const create = (
    <Task
      verb="New invoice"
      icon="plus"
      kind="primary"
      form={{ title: 'New invoice', verb: 'Create invoice' }}
      run={run}
    >
      <Field label="Amount" name="amount" placeholder="50.25" inputMode="decimal" />
      <AssetSelect />
      <Field label="Description" name="description" hint="The customer sees this." optional />
      <Field label="Order id" name="order" optional />
    </Task>
  );
  const empty = (
    <Empty icon="invoices" title={status ? 'Nothing matches' : 'No invoices yet'}>
      {status ? 'Try another status.' : 'An invoice gives your customer a page on which to pay in crypto.'}
    </Empty>
  );
  return (
    <Page title="Invoices" lead="Requests for payment in crypto, and their refunds." actions={create}>
      <div class="card">
        <div class="filters">
          <Filter label="Status" values={STATUSES} onChoose={(value: typeof status) => setStatus(value)} />
        </div>
        <Table rows={rows} columns={COLUMNS} empty={empty} onOpen={({ id }) => setOpenId(id)} />
      </div>
      {openId && <InvoiceDrawer id={openId} onClose={() => setOpenId(undefined)} />}
    </Page>
  );
}
