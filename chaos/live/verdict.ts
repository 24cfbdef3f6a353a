// Holds the gateway to the model. Every amount in a problem is in base units.
import type { Client, Schemas } from '@tillgate/client';
import { count } from '../fault-injector.ts';
import type { Shop } from '../model.ts';
import { FEE_BPS } from '../scenario.ts';
import type { Report } from '../trial.ts';
import { everyRow } from '../verdict.ts';
import { CURRENCIES, type Currency } from './chain.ts';
import { type Model, type Requests, sum, units, WITHDRAWAL_FEES } from './model.ts';

export const SWEEP_MIN = '1';

export interface Case {
  operator: Client;
  shops: Shop[];
  hotWallet: string;
  requests: Requests;
  model: Model;
}

interface Findings extends Report {
  /** What each merchant must be owed, as one change after another. */
  entries: { shop: Shop; currency: Currency; amount: bigint }[];
  /** What the gateway's addresses hold. */
  holdings: Record<Currency, bigint>;
}

/** Goes by the events, which also show a credit that was confirmed and later taken back. */
async function checkDeposits({ shops, requests, model }: Case, found: Findings): Promise<void> {
  const confirmed: Schemas['Deposit'][] = [];
  for (const { client } of shops)
    for (const event of await everyRow(client.events.list({ type: 'deposit.confirmed', limit: 200 })))
      if (event.type === 'deposit.confirmed')
        confirmed.push({ ...event.data, address: event.data.address.toLowerCase() });

  for (const [address, { shop, scenarios }] of requests.addresses) {
    for (const currency of CURRENCIES) {
      const { holds, paidIn } = await model.accountOf(address, currency);
      const deposits = confirmed.filter((each) => each.address === address && each.currency === currency);
      const credited = sum(deposits.map(({ amount }) => units(currency, amount)));
      const subject = `${address} (${[...scenarios].join(', ')})`;
      if (credited !== paidIn)
        found.problems.push(`${subject} was paid ${paidIn} ${currency}, and credited ${credited}`);
      else if (holds >= units(currency, SWEEP_MIN)) found.problems.push(`${subject} has ${holds} ${currency} unswept`);
      found.entries.push({ shop, currency, amount: paidIn });
      found.holdings[currency] += holds;
    }
  }
}

async function checkInvoices({ requests, model }: Case, found: Findings): Promise<void> {
  for (const { shop, id, currency, address, amount } of requests.invoices) {
    const { paidIn } = await model.accountOf(address, currency);
    const { status, amount_received } = await shop.client.invoices.get(id);
    if (units(currency, amount_received) !== paidIn || (status === 'paid') !== paidIn >= amount)
      found.problems.push(
        `${id} was paid ${paidIn} of ${amount} ${currency}, and is ${status} with ${amount_received}`,
      );
    found.entries.push({ shop, currency, amount: -(paidIn * FEE_BPS) / 10_000n });
  }
}

async function checkWithdrawals({ requests, model }: Case, found: Findings): Promise<void> {
  const statuses = new Map<string, string>();
  const hadRevert = new Set<Shop>();
  for (const { shop, id, currency, to, amount, isCancelled } of requests.withdrawals) {
    const { status, failure } = await shop.client.withdrawals.get(id);
    const { paidIn } = await model.accountOf(to, currency);
    // A token's transfer can revert, when a reorganisation takes away the sweep that was to pay for it.
    const mayFail = currency === 'USDT' && /^(transfer_failed|broadcast_rejected)$/.test(String(failure?.code));
    const due = isCancelled || mayFail ? { status: 'failed', paidIn: 0n } : { status: 'confirmed', paidIn: amount };
    const outcome = `${status}${isCancelled ? ' after a cancellation' : failure ? ` with ${failure.code}` : ''}`;
    if (status !== due.status || paidIn !== due.paidIn)
      found.problems.push(`${id} of ${amount} ${currency} is ${outcome}, and its recipient got ${paidIn}`);
    // A merchant's first reverted transfer of the day is free, and each further one pays its fee.
    const hasReverted = failure?.code === 'transfer_failed';
    const fee = paidIn > 0n || (hasReverted && hadRevert.has(shop)) ? units(currency, WITHDRAWAL_FEES[currency]) : 0n;
    if (hasReverted) hadRevert.add(shop);
    found.entries.push({ shop, currency, amount: -paidIn - fee });
    count(found.tally, `withdrawal ${outcome}`);
    statuses.set(id, status);
  }
  for (const { shop, id, withdrawalIds } of requests.payouts) {
    const parts = [...new Set(withdrawalIds.map((each) => statuses.get(each)))];
    const { status } = await shop.client.payouts.get(id);
    if (status !== (parts.length > 1 ? 'partially_failed' : parts[0]))
      found.problems.push(`${id} is ${status}, and its withdrawals are ${parts.join(' and ')}`);
  }
}

function checkSpending({ requests, model, hotWallet }: Case, found: Findings): void {
  const recipients = new Set(requests.withdrawals.map(({ to, currency }) => `${to} ${currency}`));
  for (const { from, to, currency, amount } of model.spent) {
    if (to === null || recipients.has(`${to} ${currency}`)) continue;
    if (to === hotWallet) count(found.tally, `sweep of ${currency}`);
    else if (from !== hotWallet || currency !== 'ETH' || !requests.addresses.has(to))
      found.problems.push(`${from} sent ${amount} ${currency} to ${to}, which nobody asked for`);
  }
}

async function checkBalances({ shops, operator, model, hotWallet }: Case, found: Findings): Promise<void> {
  const audit = await operator.operator.audit();
  found.problems.push(...audit.problems.map(({ check, message }) => `The audit's ${check} check: ${message}`));
  if (!audit.solvent) found.problems.push('The audit says that the gateway is not solvent');
  for (const currency of CURRENCIES) {
    let owed = 0n;
    for (const shop of shops) {
      const entries = found.entries.filter((each) => each.shop === shop && each.currency === currency);
      const due = { available: sum(entries.map(({ amount }) => amount)), held: 0n, pending: 0n };
      const balance = (await shop.client.balances.list()).find((row) => row.currency === currency);
      for (const part of ['available', 'held', 'pending'] as const) {
        const shown = units(currency, balance?.[part] ?? '0');
        if (shown !== due[part]) found.problems.push(`${shop.id} has ${shown} ${currency} ${part}, not ${due[part]}`);
        owed += shown;
      }
    }
    const holds = found.holdings[currency] + (await model.accountOf(hotWallet, currency)).holds;
    if (holds < owed) found.problems.push(`Merchants are owed ${owed} ${currency}, and the chain holds ${holds}`);
    const audited = audit.assets.find((asset) => asset.currency === currency);
    const [auditOwes, auditHolds] = [audited?.owed, audited?.on_chain].map((amount) => units(currency, amount ?? '0'));
    if (auditOwes !== owed || auditHolds !== holds)
      found.problems.push(
        `The audit has ${auditOwes} ${currency} owed and ${auditHolds} held, not ${owed} and ${holds}`,
      );
  }
}

/** No block may be mined meanwhile. What the gateway has not finished yet counts as a problem. */
export async function judge(subject: Case): Promise<Report> {
  const found: Findings = { tally: new Map(), problems: [], entries: [], holdings: { ETH: 0n, USDT: 0n } };
  await subject.model.catchUp();
  for (const check of [checkDeposits, checkInvoices, checkWithdrawals, checkSpending, checkBalances])
    await check(subject, found);
  return found;
}
