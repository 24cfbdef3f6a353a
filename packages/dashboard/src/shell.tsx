import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Brand, Icon, type IconName } from './ui/icons.tsx';
import { Invoices } from './views/invoices.tsx';
import { Keys } from './views/keys.tsx';
import { Overview } from './views/overview.tsx';
import { Payments } from './views/payments.tsx';
import { Sandbox } from './views/sandbox.tsx';
import { Transactions } from './views/transactions.tsx';
import { Webhooks } from './views/webhooks.tsx';
import { useWorkspace } from './workspace.ts';

interface Section {
  name: IconName;
  title: string;
  View(): VNode;
}

const HOME: Section = { name: 'overview', title: 'Overview', View: Overview };
const SECTIONS: Section[] = [
  HOME,
  { name: 'transactions', title: 'Transactions', View: Transactions },
  { name: 'invoices', title: 'Invoices', View: Invoices },
  { name: 'payments', title: 'Payments', View: Payments },
  { name: 'webhooks', title: 'Webhooks', View: Webhooks },
  { name: 'keys', title: 'API keys', View: Keys },
  { name: 'sandbox', title: 'Sandbox', View: Sandbox },
];

function useHash(): string {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => setHash(location.hash);
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return hash;
}

export function Shell(): VNode {
  const { session, baseUrl, signOut } = useWorkspace();
  const isSandbox = session.mode === 'sandbox';
  const sections = SECTIONS.filter(({ name }) => isSandbox || name !== 'sandbox');
  const hash = useHash();
  const current = sections.find(({ name }) => hash === `#/${name}`) ?? HOME;

  useEffect(() => {
    document.title = `${current.title} · Tillgate`;
    // A screen reader learns of the new page from where the focus lands.
    document.querySelector('h1')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [current]);

  return (
    <div class="shell">
      <header class="sidebar">
        <Brand />
        <div class="merchant">
          <bdi>{session.merchantName}</bdi>
          <span class={`badge ${isSandbox ? 'waiting' : 'good'}`}>{isSandbox ? 'Sandbox' : 'Live'}</span>
        </div>
        <nav aria-label="Sections">
          {sections.map(({ name, title }) => (
            <a key={name} href={`#/${name}`} aria-current={name === current.name ? 'page' : undefined}>
              <Icon name={name} />
              {title}
            </a>
          ))}
        </nav>
        <div class="account">
          <a href={new URL('docs', baseUrl).href} target="_blank" rel="noreferrer">
            <Icon name="docs" />
            <span>API reference</span>
          </a>
          {/* On a phone a drawer's Close lies over this, so the second half of a double tap lands here. */}
          <button type="button" onClick={({ detail }) => detail < 2 && signOut()}>
            <Icon name="leave" />
            <span>Sign out</span>
          </button>
        </div>
      </header>
      <main>
        <current.View />
      </main>
    </div>
  );
}
