import type { Schemas } from '@tillgate/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useRows } from '../loading.ts';
import { Filter } from '../ui/fields.tsx';
import { Page } from '../ui/page.tsx';
import { Empty } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { Dollars, Status, Time } from '../ui/values.tsx';
import { methodOf, PaymentDrawer } from './payment.tsx';

type Payment = Schemas['Payment'];

const STATUSES: Payment['status'][] = [
  'requires_method',
  'processing',
  'succeeded',
  'failed',
  'cancelled',
  'partially_refunded',
  'refunded',
  'returned',
  'charged_back',
];

const COLUMNS: Column<Payment>[] = [
  { title: 'Customer', cell: (row) => <bdi class="clipped">{row.customer_email}</bdi> },
  { title: 'Method', class: 'wide', cell: methodOf },
  { title: 'Created', cell: (row) => <Time value={row.created_at} /> },
  { title: 'Amount', class: 'end', cell: (row) => <Dollars cents={row.amount} /> },
  { title: 'Status', class: 'end', cell: (row) => <Status value={row.status} /> },
];

export function Payments(): VNode {
  const [status, setStatus] = useState<Payment['status']>();
  const [open, setOpen] = useState<Payment>();
  const rows = useRows(`payments ${status}`, (client, paging) => client.payments.list({ status, ...paging }));
  const empty = (
    <Empty icon="payments" title={status ? 'Nothing matches' : 'No payments yet'}>
      {status ? 'Try another status.' : 'Card charges and ACH debits that you make through the API appear here.'}
    </Empty>
  );
  return (
    <Page title="Payments" lead="Card charges and ACH debits, and their refunds.">
      <div class="card">
        <div class="filters">
          <Filter label="Status" values={STATUSES} onChoose={(value: typeof status) => setStatus(value)} />
        </div>
        <Table rows={rows} columns={COLUMNS} empty={empty} onOpen={(row) => setOpen(row)} />
      </div>
      {open && <PaymentDrawer id={open.id} onClose={() => setOpen(undefined)} />}
    </Page>
  );
}
