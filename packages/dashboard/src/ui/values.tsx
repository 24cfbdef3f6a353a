import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { dollarsOf, formatAmount, formatTime, inWords, shortened } from '../format.ts';
import { Icon } from './icons.tsx';

const TONES = {
  good: ['active', 'paid', 'succeeded', 'confirmed'],
  waiting: [
    'awaiting_deposit',
    'confirming',
    'underpaid',
    'processing',
    'requires_method',
    'pending',
    'pending_approval',
    'broadcast',
  ],
  bad: ['failed', 'returned', 'charged_back', 'revoked', 'disabled'],
};

export function Status({ value }: { value: string }): VNode {
  const [tone = ''] = Object.entries(TONES).find(([, values]) => values.includes(value)) ?? [];
  return <span class={`badge ${tone}`}>{inWords(value)}</span>;
}

/** Up to 18 decimals are shown whole, so a long amount is set smaller, and may break. */
export function Digits({ amount }: { amount: string }): VNode {
  const text = formatAmount(amount);
  return <span class={text.length > 14 ? 'long' : undefined}>{text}</span>;
}

/** With `change`, money that came in is marked as such. */
export function Money({ amount, currency, change }: { amount: string; currency: string; change?: boolean }): VNode {
  const isGain = change && !amount.startsWith('-');
  return (
    <span class={isGain ? 'money gain' : 'money'}>
      {isGain && '+'}
      <Digits amount={amount} />
      &nbsp;<span class="unit">{currency}</span>
    </span>
  );
}

export const Dollars = ({ cents }: { cents: number }): VNode => <Money amount={dollarsOf(cents)} currency="USD" />;

export function CheckoutLink({ url }: { url: string }): VNode {
  return (
    <span class="headline">
      <a href={url} target="_blank" rel="noreferrer">
        Open
      </a>{' '}
      <Copyable text={url} name="checkout link" />
    </span>
  );
}

export function Time({ value }: { value: string }): VNode {
  return (
    <time dateTime={value} title={value}>
      {formatTime(value)}
    </time>
  );
}

export function Copyable({ text, name, whole }: { text: string; name: string; whole?: boolean }): VNode {
  const [isCopied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(text);
    setCopied(true);
    setTimeout(() => setCopied(false), 2000);
  }
  // A page on plain HTTP has no clipboard, so there the text is shown whole, to be selected.
  return (
    <span class="copyable">
      <code title={text}>{whole || !navigator.clipboard ? text : shortened(text)}</code>
      {navigator.clipboard && (
        <button type="button" class="quiet" aria-label={isCopied ? 'Copied' : `Copy the ${name}`} onClick={copy}>
          <Icon name={isCopied ? 'done' : 'copy'} />
        </button>
      )}
    </span>
  );
}

/** A fact with no value is left out. */
export function Facts({ of }: { of: Record<string, ComponentChildren> }): VNode {
  return (
    <dl class="facts">
      {Object.entries(of)
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
