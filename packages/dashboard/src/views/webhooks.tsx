import type { Schemas } from '@tillgate/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { shortened } from '../format.ts';
import { useRows } from '../loading.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Field } from '../ui/fields.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Empty } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { Task, type TaskProps } from '../ui/task.tsx';
import { Copyable, Facts, Status, Time } from '../ui/values.tsx';
import { useWorkspace } from '../workspace.ts';
import { EventDrawer } from './event.tsx';

type Endpoint = Schemas['WebhookEndpoint'];
type Event = Schemas['Event'];

const typesOf = ({ events }: Endpoint): string => events?.join(', ') ?? 'All events';

const ENDPOINT_COLUMNS: Column<Endpoint>[] = [
  { title: 'URL', cell: (row) => <bdi class="clipped">{row.url}</bdi> },
  { title: 'Gets', cell: (row) => <span class="clipped">{typesOf(row)}</span> },
  { title: 'Status', class: 'end', cell: (row) => <Status value={row.status} /> },
];
const EVENT_COLUMNS: Column<Event>[] = [
  { title: 'Type', cell: (row) => row.type },
  { title: 'Id', class: 'wide', cell: (row) => <code>{shortened(row.id)}</code> },
  { title: 'Created', cell: (row) => <Time value={row.created_at} /> },
];

function EndpointDrawer({ endpoint, onClose }: { endpoint: Endpoint; onClose(): void }): VNode {
  const { reveal } = useWorkspace();
  const rotate: TaskProps['run'] = async (client, options) => {
    reveal((await client.webhookEndpoints.rotate(endpoint.id, { grace_seconds: 86_400 }, options)).secret);
    return undefined;
  };
  const remove: TaskProps['run'] = async (client) => {
    await client.webhookEndpoints.delete(endpoint.id);
    onClose();
    return 'The endpoint is deleted.';
  };
  return (
    <Dialog drawer title="Endpoint" onClose={onClose}>
      <div class="actions">
        <Task verb="Rotate" form={{ title: 'Rotate the secret', verb: 'Rotate secret' }} run={rotate}>
          <p>For a day, each delivery is signed with the old secret and the new.</p>
        </Task>
        <Task
          verb="Delete"
          form={{ title: 'Delete this endpoint', verb: 'Delete endpoint', danger: true }}
          run={remove}
        >
          <p>Events that it has yet to get are dropped.</p>
        </Task>
      </div>
      <Facts
        of={{
          URL: <code>{endpoint.url}</code>,
          Status: <Status value={endpoint.status} />,
          Gets: typesOf(endpoint),
          Created: <Time value={endpoint.created_at} />,
          Id: <Copyable text={endpoint.id} name="id" whole />,
        }}
      />
    </Dialog>
  );
}

export function Webhooks(): VNode {
  const { reveal } = useWorkspace();
  const endpoints = useRows('endpoints', (client, paging) => client.webhookEndpoints.list(paging));
  const events = useRows('events', (client, paging) => client.events.list(paging));
  const [open, setOpen] = useState<{ endpoint?: Endpoint; event?: Event }>({});

  const run: TaskProps['run'] = async (client, options, { text }) => {
    reveal((await client.webhookEndpoints.create({ url: text('url') }, options)).secret);
    return undefined;
  };
  const add = (
    <Task
      verb="Add endpoint"
      icon="plus"
      kind="primary"
      form={{ title: 'Add an endpoint', verb: 'Save endpoint' }}
      run={run}
    >
      <Field label="URL" name="url" placeholder="https://" inputMode="url" hint="It gets every event from now on." />
    </Task>
  );
  const noEndpoints = (
    <Empty icon="webhooks" title="No endpoints yet">
      Add your server's URL, and each event is posted to it, signed.
    </Empty>
  );
  const noEvents = (
    <Empty icon="transactions" title="No events yet">
      Deposits, payments and refunds each leave an event here.
    </Empty>
  );
  return (
    <Page title="Webhooks" lead="Open an event to see its deliveries, or to send it again." actions={add}>
      <Card title="Endpoints">
        <Table
          rows={endpoints}
          columns={ENDPOINT_COLUMNS}
          empty={noEndpoints}
          onOpen={(endpoint) => setOpen({ endpoint })}
        />
      </Card>
      <Card title="Events">
        <Table rows={events} columns={EVENT_COLUMNS} empty={noEvents} onOpen={(event) => setOpen({ event })} />
      </Card>
      {open.endpoint && <EndpointDrawer endpoint={open.endpoint} onClose={() => setOpen({})} />}
      {open.event && <EventDrawer event={open.event} onClose={() => setOpen({})} />}
    </Page>
  );
}
