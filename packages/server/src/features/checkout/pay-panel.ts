// The panel that asks for money: how much, where to, and on which network.

import type { WalletAsset } from '../../platform/chains/index.ts';
import { type Content, type Html, html, icon } from '../../platform/pages/index.ts';
import type { Deps } from './deps.ts';
import { networkName } from './networks.ts';
import type { Checkout } from './progress.ts';
import { qrCode } from './qr-code.ts';

const copyable = (name: string, label: string, value: string, shown: Content): Html =>
  html`<div class="copyable">
    <div><span class="label">${label}</span><span class="value" id="${name}" translate="no">${shown}</span></div>
    <button type="button" class="copy" id="copy-${name}" data-copy="${value}" aria-label="Copy ${name}">${icon('copy')}${icon('check')}</button>
  </div>`;

/** People compare the ends of an address, so those are bold. If it must wrap, it does so in the middle. */
function spelledOut(address: string): Html {
  const half = address.length / 2;
  return html`<code><b>${address.slice(0, 6)}</b>${address.slice(6, half)}<wbr>${address.slice(half, -6)}<b>${address.slice(-6)}</b></code>`;
}

function partPaid({ invoice: { currency }, progress }: Checkout): Content {
  const { amount_received, amount_pending, amount_due, confirmations, confirmations_needed } = progress;
  if (amount_received === '0' && amount_pending === '0') return undefined;
  return html`<p class="notice info">${icon('clock')}<span>
    ${amount_received !== '0' && `${amount_received} ${currency} received.`}
    ${amount_pending !== '0' && `${amount_pending} ${currency} confirming (${confirmations} of ${confirmations_needed}).`}
    <b>${amount_due} ${currency} is left to pay.</b></span></p>`;
}

function strayNotice({ assets }: Deps, { strays }: Checkout): Content {
  const stray = strays.at(-1);
  if (!stray) return undefined;
  const sent = `${assets.format(stray.asset, stray.amount)} ${assets.get(stray.asset).currency} on ${networkName(stray.network)}`;
  return html`<p class="notice error">${icon('warning')}<span><b>${sent} arrived, which does not pay this invoice.</b> The merchant has it: ask them to return it.</span></p>`;
}

export function payPanel(deps: Deps, checkout: Checkout, asset: WalletAsset): Html {
  const { deposit_address: address, amount_due, amount, currency, expires_at } = checkout.invoice;
  const network = networkName(asset.network, asset.contract !== null);
  // A sandbox imitates the real networks, so a wallet would pay its address with real money. Its code opens this page.
  const isSandbox = deps.options.mode === 'sandbox';
  const link = isSandbox ? undefined : asset.rail.paymentUri?.(asset, address, checkout.dueUnits);
  const code = isSandbox
    ? qrCode(checkout.invoice.checkout_url, 'QR code that opens this test page')
    : qrCode(link ?? address, `QR code to pay ${amount_due} ${currency} on ${network}`);
  const howToScan = link ? 'Scan with your wallet, or copy the details' : 'Scan for the address, then enter the amount';
  const warning = isSandbox
    ? html`<b>Do not send real ${currency} to this address.</b> It is for tests, and real money would be lost.`
    : html`<b>Send only ${currency} on the <span class="network">${network}</span> network.</b> Another coin or network will not pay this invoice, and may be lost.`;
  return html`<section class="panel">
    <div class="heading">
      <h2 tabindex="-1"><span class="pulse"></span>${amount_due === amount ? 'Awaiting payment' : 'Partly paid'}</h2>
      <p class="timer">${icon('clock')}<span class="unseen">Expires in</span><span id="countdown" role="timer">${expires_at.slice(0, 16).replace('T', ' ')} UTC</span></p>
    </div>
    ${partPaid(checkout)}${strayNotice(deps, checkout)}
    <figure class="scan">
      ${code}
      <figcaption>${isSandbox ? 'This test code opens this page. No wallet can pay it.' : howToScan}</figcaption>
    </figure>
    <div class="details">
      ${copyable('amount', amount_due === amount ? 'Amount to send' : 'Left to pay', amount_due, html`<b>${amount_due} ${currency}</b>`)}
      ${copyable('address', `${isSandbox ? 'Test address' : 'Address'} on ${network}`, address, spelledOut(address))}
    </div>
    <p class="notice warning">${icon('warning')}<span>${warning}</span></p>
    <div class="actions">
      ${isSandbox && html`<button type="button" class="button" id="pay">Pay with test funds</button>`}
      ${link && html`<a class="button" id="wallet" href="${link}">${icon('wallet')}Open in wallet</a>`}
    </div>
    <noscript><p class="hint">Reload this page after you pay, to see where the payment stands.</p></noscript>
  </section>`;
}
