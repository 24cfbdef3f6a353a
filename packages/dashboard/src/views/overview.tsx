import type { Schemas } from '@tillgate/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { assetName, formatAmount } from '../format.ts';
import { useLoaded } from '../loading.ts';
import { Card, Page } from '../ui/page.tsx';
import { Await, Empty } from '../ui/states.tsx';
import { Digits } from '../ui/values.tsx';
import { useWorkspace } from '../workspace.ts';
import { Chart } from './chart.tsx';
import { TransactionTable } from './transactions.tsx';

type Balance = Schemas['Balance'];

const CHART_ROWS = 200;
const RECENT_ROWS = 6;

function History({ balance }: { balance: Balance }): VNode {
  const { currency, network } = balance;
  const history = useLoaded(assetName(balance), (client) =>
    client.transactions.list({ currency, network: network ?? undefined, limit: CHART_ROWS }),
  );
  const span = history.value?.has_more ? `Last ${CHART_ROWS} changes` : 'All time';
  return (
    <Card title={`Available ${assetName(balance)}`} actions={<span class="muted">{span}</span>}>
      <Await loaded={history}>
        {({ data }) =>
          data.length ? (
            <Chart rows={data.toReversed()} />
          ) : (
            <Empty icon="overview" title="No history yet">
              The chart starts when money becomes available.
            </Empty>
          )
        }
      </Await>
    </Card>
  );
}

function Balances({ balances, newest }: { balances: Balance[]; newest: string | undefined }): VNode {
  const [chosen, choose] = useState(newest);
  const shown = balances.find((balance) => assetName(balance) === (chosen ?? newest)) ?? (balances[0] as Balance);
  return (
    <>
      <div class="balances">
        {balances.map((balance) => (
          <button
            key={assetName(balance)}
            type="button"
            class="card"
            aria-pressed={balance === shown}
            onClick={() => choose(assetName(balance))}
          >
            <span class="asset">
              <span class="coin" data-currency={balance.currency} aria-hidden="true" />
              <strong>{balance.currency}</strong> {balance.network ?? 'Card, ACH'}
            </span>
            <span class={balance.available.startsWith('-') ? 'figure owed' : 'figure'}>
              <Digits amount={balance.available} />
            </span>
            <span class="aside">
              <span>{formatAmount(balance.pending)} pending</span> <span>{formatAmount(balance.held)} held</span>
            </span>
          </button>
        ))}
      </div>
      <History balance={shown} />
    </>
  );
}

export function Overview(): VNode {
  const { session } = useWorkspace();
  const wallet = useLoaded('wallet', (client) =>
    Promise.all([client.balances.list(), client.transactions.list({ limit: RECENT_ROWS })]),
  );
  const empty = (
    <div class="card">
      <Empty icon="overview" title="No money yet">
        Balances appear here after your first deposit or payment.{' '}
        {session.mode === 'sandbox' && <a href="#/sandbox">Simulate one</a>}
      </Empty>
    </div>
  );
  return (
    <Page title="Overview" lead="What you can spend, and what is on its way in or out.">
      <Await loaded={wallet}>
        {([balances, { data: recent }]) =>
          balances.length ? (
            <>
              <Balances balances={balances} newest={recent[0] && assetName(recent[0])} />
              <Card title="Recent activity" actions={<a href="#/transactions">View all</a>}>
                <TransactionTable rows={{ ...wallet, value: recent }} />
              </Card>
            </>
          ) : (
            empty
          )
        }
      </Await>
    </Page>
  );
}
