import { type Client, type RequestOptions, type Schemas, TillgateError } from '@tillgate/client';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { clientFor, KEY_CHANGES_MS, openSession } from '../session.ts';
import { FormDialog, type FormDialogProps } from '../ui/dialog.tsx';
import { type Entries, Field, Select } from '../ui/fields.tsx';
import { useWorkspace } from '../workspace.ts';

interface KeyDialogProps {
  apiKey: Schemas['ApiKey'];
  onClose(): void;
}

type Change = (client: Client, entries: Entries, options: RequestOptions) => Promise<string | undefined>;

const GRACE_PERIODS: [string, string][] = [
  ['3600', 'In an hour'],
  ['86400', 'In a day'],
  ['604800', 'In a week'],
  ['0', 'At once'],
];

export const keyName = ({ name }: Schemas['ApiKey']): string => name || 'Unnamed key';

/** A token changes keys only while it is new. After that the form also asks for the key, and swaps it for a new token. */
function KeyChange({ change, children, ...form }: Omit<FormDialogProps, 'submit'> & { change: Change }): VNode {
  const { baseUrl, client, session, adopt } = useWorkspace();
  const leftMs = session.startedAtMs + KEY_CHANGES_MS - Date.now();
  const [isStale, setStale] = useState(leftMs <= 0);
  useEffect(() => {
    const timer = setTimeout(() => setStale(true), leftMs);
    return () => clearTimeout(timer);
  }, [session]);

  async function renewed(secret: string): Promise<Client> {
    const next = await openSession(baseUrl, secret);
    if (next.keyId !== session.keyId) throw new Error('That is another key. Enter the one that you signed in with.');
    adopt(next);
    setStale(false);
    return clientFor(baseUrl, next.token);
  }

  async function submit(entries: Entries, options: RequestOptions): Promise<string | undefined> {
    try {
      return await change(isStale ? await renewed(entries.text('secret')) : client, entries, options);
    } catch (error) {
      // The gateway's clock decides, and ours may have stood still while the machine slept.
      if (
        error instanceof TillgateError &&
        error.code === 'MISSING_SCOPE' &&
        error.details?.required === 'a newer token'
      )
        setStale(true);
      throw error;
    }
  }

  return (
    <FormDialog {...form} submit={submit}>
      {children}
      {isStale && (
        <Field
          label="Confirm with your API key"
          name="secret"
          hint="Keys can be changed for five minutes after you enter the key that you signed in with."
          secret
        />
      )}
    </FormDialog>
  );
}

export function CreateKey({ onClose }: Pick<KeyDialogProps, 'onClose'>): VNode {
  const { session, reveal } = useWorkspace();
  const change: Change = async (client, { text, all }, options) => {
    if (all('scopes').length === 0) throw new Error('Choose at least one scope.');
    if (!/^\d*$/.test(text('limit'))) throw new Error('Give the rate limit in digits alone, such as 1000.');
    const settings = {
      name: text('name'),
      scopes: all('scopes') as Schemas['Scope'][],
      ip_whitelist: text('addresses').match(/[^\s,]+/g) ?? undefined,
      rate_limit_per_min: text('limit') ? Number(text('limit')) : undefined,
    };
    reveal((await client.keys.create(settings, options)).secret);
    return undefined;
  };
  return (
    <KeyChange title="Create a key" verb="Create key" change={change} onClose={onClose}>
      <Field label="Name" name="name" placeholder="Shop backend" />
      <fieldset class="choices">
        <legend>Scopes</legend>
        {session.scopes.map((scope) => (
          <label key={scope}>
            <input type="checkbox" name="scopes" value={scope} defaultChecked={scope.endsWith(':read')} /> {scope}
          </label>
        ))}
      </fieldset>
      <Field label="Allowed addresses" name="addresses" placeholder="203.0.113.0/24, 2001:db8::1" optional />
      <Field label="Requests a minute" name="limit" placeholder="100" inputMode="numeric" optional />
    </KeyChange>
  );
}

export function RotateKey({ apiKey, onClose }: KeyDialogProps): VNode {
  const { baseUrl, session, adopt, reveal } = useWorkspace();
  const isOwn = apiKey.id === session.keyId;
  const change: Change = async (client, { text }, options) => {
    const { secret } = await client.keys.rotate(apiKey.id, { grace_seconds: Number(text('grace')) }, options);
    // Shown before anything else can fail: it cannot be had again.
    reveal(secret);
    // The rotation ended this session's token.
    if (isOwn) adopt(await openSession(baseUrl, secret));
    return undefined;
  };
  return (
    <KeyChange title={`Rotate ${keyName(apiKey)}`} verb="Rotate key" change={change} onClose={onClose}>
      <p>The key gets a new secret, and keeps its id and its settings. {isOwn && 'You stay signed in.'}</p>
      <Select label="The old secret stops working" name="grace" options={GRACE_PERIODS} />
    </KeyChange>
  );
}

export function RevokeKey({ apiKey, onClose }: KeyDialogProps): VNode {
  const { session, signOut } = useWorkspace();
  const isOwn = apiKey.id === session.keyId;
  const change: Change = async (client, _entries, options) => {
    await client.keys.revoke(apiKey.id, {}, options);
    if (isOwn) signOut('The key that you signed in with is revoked.');
    return 'The key is revoked.';
  };
  return (
    <KeyChange title={`Revoke ${keyName(apiKey)}`} verb="Revoke key" danger change={change} onClose={onClose}>
      <p>Anything that uses this key stops working at once. This cannot be undone.</p>
      {isOwn && <p class="note">You signed in with this key, so you will be signed out.</p>}
    </KeyChange>
  );
}
