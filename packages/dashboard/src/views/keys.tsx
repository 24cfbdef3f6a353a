import type { Schemas } from '@tillgate/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { shortened } from '../format.ts';
import { useRows } from '../loading.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Button, Page } from '../ui/page.tsx';
import { Empty } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { Copyable, Facts, Status, Time } from '../ui/values.tsx';
import { useWorkspace } from '../workspace.ts';
import { CreateKey, keyName, RevokeKey, RotateKey } from './key-dialogs.tsx';

type ApiKey = Schemas['ApiKey'];
type Open = { step: 'create' } | { step: 'show' | 'rotate' | 'revoke'; apiKey: ApiKey };

const factsOf = (key: ApiKey) => ({
  Status: <Status value={key.status} />,
  Id: <Copyable text={key.id} name="id" whole />,
  Scopes: key.scopes.join(', ') || 'None',
  'Allowed addresses': key.ip_whitelist.join(', ') || 'Any',
  'Rate limit': `${key.rate_limit_per_min.toLocaleString('en')} a minute`,
  Signing: key.require_signature ? 'Required' : 'Optional',
  Expires: key.expires_at ? <Time value={key.expires_at} /> : 'Never',
  Created: <Time value={key.created_at} />,
  'Created by': key.created_by ? <code>{key.created_by}</code> : 'The operator',
});

export function Keys(): VNode {
  const { session } = useWorkspace();
  const rows = useRows('keys', (client, paging) => client.keys.list(paging));
  const [open, setOpen] = useState<Open>();
  const close = (): void => setOpen(undefined);

  const columns: Column<ApiKey>[] = [
    {
      title: 'Name',
      cell: (key) => (
        <>
          <bdi>{keyName(key)}</bdi> {key.id === session.keyId && <span class="badge">Signed in</span>}
        </>
      ),
    },
    { title: 'Id', class: 'wide', cell: (key) => <code>{shortened(key.id)}</code> },
    {
      title: 'Scopes',
      class: 'wide',
      cell: ({ scopes }) => (scopes.length === 1 ? scopes[0] : `${scopes.length} scopes`),
    },
    { title: 'Created', cell: (key) => <Time value={key.created_at} /> },
    { title: 'Status', class: 'end', cell: (key) => <Status value={key.status} /> },
  ];
  const create = (
    <Button kind="primary" icon="plus" onClick={() => setOpen({ step: 'create' })}>
      Create key
    </Button>
  );
  const empty = (
    <Empty icon="keys" title="No keys">
      Make one for each system that calls the API.
    </Empty>
  );

  return (
    <Page
      title="API keys"
      lead="Give each system a key of its own, with only the scopes that it needs."
      actions={create}
    >
      <div class="card">
        <Table rows={rows} columns={columns} empty={empty} onOpen={(apiKey) => setOpen({ step: 'show', apiKey })} />
      </div>
      {open?.step === 'show' && (
        <Dialog drawer title={keyName(open.apiKey)} onClose={close}>
          {open.apiKey.status !== 'revoked' && (
            <div class="actions">
              <Button onClick={() => setOpen({ ...open, step: 'rotate' })}>Rotate</Button>
              <Button onClick={() => setOpen({ ...open, step: 'revoke' })}>Revoke</Button>
            </div>
          )}
          <Facts of={factsOf(open.apiKey)} />
        </Dialog>
      )}
      {open?.step === 'create' && <CreateKey onClose={close} />}
      {open?.step === 'rotate' && <RotateKey apiKey={open.apiKey} onClose={close} />}
      {open?.step === 'revoke' && <RevokeKey apiKey={open.apiKey} onClose={close} />}
    </Page>
  );
}
