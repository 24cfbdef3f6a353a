// What customers, merchants and attackers do. A scenario records what it asked for, and the verdict judges it later.
import { setTimeout as sleep } from 'node:timers/promises';
import { formatUnits } from 'viem/utils';
import type { Shop } from '../model.ts';
import type { Random } from '../random.ts';
import { unlessRefused } from '../scenario.ts';
import { type Chain, CURRENCIES, type Currency, DECIMALS, NETWORK, type Payment } from './chain.ts';
import { type Requests, units, type Withdrawal } from './model.ts';
import type { NodeProxy } from './node-proxy.ts';
import * as wrong from './wrong-answers.ts';

export interface Context {
  /** The scenario's own name. */
  name: string;
  random: Random;
  shop: Shop;
  /** Another merchant. */
  other: Shop;
  chain: Chain;
  node: NodeProxy;
  requests: Requests;
  /** A number that no other scenario has. */
  serial(): number;
}

export type Scenario = (context: Context) => Promise<unknown>;
type Way = (contracts: Chain['contracts'], to: string, coins: string) => Payment;

const decimal = (currency: Currency, amount: bigint): string => formatUnits(amount, DECIMALS[currency]);

/** The ways in which a stranger pays, or seems to. */
const ways = {
  ETH: (_, to, coins) => ({ to, value: units('ETH', coins) }),
  USDT: ({ token }, to, coins) => ({ to: token.address, data: token.dataOf('mint', [to, units('USDT', coins)]) }),
  coinByContract: ({ forwarder }, to, coins) => ({
    to: forwarder.address,
    data: forwarder.dataOf('share', [[to, to]]),
    value: units('ETH', coins),
  }),
  tokenByContract: ({ forwarder, token }, to, coins) => ({
    to: forwarder.address,
    data: forwarder.dataOf('shareToken', [token.address, [to, to], units('USDT', coins)]),
  }),
  selfDestruct: ({ selfDestructor }, to, coins) => ({
    to: selfDestructor.address,
    data: selfDestructor.dataOf('pay', [to]),
    value: units('ETH', coins),
  }),
  revertedCall: ({ forwarder }, to, coins) => ({
    to: forwarder.address,
    data: forwarder.dataOf('feint', [to]),
    value: units('ETH', coins),
  }),
  lookAlike: (contracts, to, coins): Payment => ways.USDT({ ...contracts, token: contracts.lookAlike }, to, coins),
  noCall: (_, to, coins) => ({ to, appears: units('ETH', coins) }),
} satisfies Record<string, Way>;

function record({ requests, name }: Context, shop: Shop, given: string): string {
  const address = given.toLowerCase();
  const { scenarios = new Set<string>(), shop: owner = shop } = requests.addresses.get(address) ?? {};
  if (owner !== shop) throw new Error(`${address} was given to two merchants`);
  requests.addresses.set(address, { shop, scenarios: scenarios.add(name) });
  return address;
}

async function addressOf(context: Context, shop: Shop, customer = `customer ${context.serial()}`): Promise<string> {
  const asked = { currency: 'ETH', network: NETWORK, user_identifier: customer };
  return record(context, shop, (await shop.client.depositAddresses.create(asked)).address);
}

function pay(
  { chain, random }: Context,
  way: Way,
  to: string,
  coins = `${random.between(2, 20)}.${random.between(0, 999)}`,
) {
  chain.pay(way(chain.contracts, to, coins));
}

/** A regular customer's address is paid in every way, also while it is being swept. */
const deposit =
  (way: Way): Scenario =>
  async (context) =>
    pay(context, way, await addressOf(context, context.shop, context.random.chance(0.4) ? 'regular' : undefined));

/** The address is new, so that the node is wrong about it only once. */
const misreported =
  (way: Way, answer: (address: string, context: Context) => wrong.WrongAnswer): Scenario =>
  async (context) => {
    const address = await addressOf(context, context.shop);
    context.node.wrongAnswers.set(address, answer(address, context));
    pay(context, way, address);
  };

/** Paid whole, in parts, short or over. Half by the contract that destroys itself looks like the whole. */
const invoice =
  (currency: Currency, ...choices: Way[]): Scenario =>
  async (context) => {
    const { random, shop, requests } = context;
    const asked = { currency, network: NETWORK, amount: '10', order_id: String(context.serial()) };
    const { id, deposit_address } = await shop.client.invoices.create(asked);
    const address = record(context, shop, deposit_address);
    requests.invoices.push({ shop, id, currency, address, amount: units(currency, asked.amount) });
    for (const coins of random.pick([['10'], ['10'], ['6', '4'], ['5'], ['13']])) {
      pay(context, random.pick(choices), address, coins);
      await sleep(random.between(0, 300));
    }
  };

/** No address is paid twice, so what it holds is what one withdrawal brought it. */
const newRecipient = ({ serial }: Context): string => `0x1${String(serial()).padStart(39, '0')}`;

/** Merchants take out much of what they have, so the hot wallet runs low and withdrawals wait for sweeps. */
async function amountToSend({ shop, random }: Context, currency: Currency, mostPercent: number): Promise<bigint> {
  const { available = '0' } = (await shop.client.balances.list()).find((row) => row.currency === currency) ?? {};
  return units(currency, '1') + (units(currency, available) * BigInt(random.between(0, mostPercent))) / 100n;
}

async function withdraw(context: Context, currency: Currency, to: string): Promise<Withdrawal | undefined> {
  const { shop, requests } = context;
  const amount = await amountToSend(context, currency, 50);
  const asked = { currency, network: NETWORK, to_address: to, amount: decimal(currency, amount) };
  const creation = shop.client.withdrawals.create(asked, { headers: { Prefer: 'respond-async' } });
  const made = await unlessRefused(creation, 'INSUFFICIENT_BALANCE');
  const withdrawal = made && { shop, id: made.id, currency, to, amount };
  if (withdrawal) requests.withdrawals.push(withdrawal);
  return withdrawal;
}

const payout: Scenario = async (context) => {
  const { random, shop, requests } = context;
  const currency = random.pick(CURRENCIES);
  const amount = await amountToSend(context, currency, 10);
  const addresses = Array.from({ length: random.between(2, 4) }, () => newRecipient(context));
  const recipients = addresses.map((to_address) => ({ to_address, amount: decimal(currency, amount) }));
  const creation = shop.client.payouts.create({ currency, network: NETWORK, recipients });
  const made = await unlessRefused(creation, 'INSUFFICIENT_BALANCE');
  if (!made) return;
  const withdrawalIds = made.recipients.map(({ withdrawal_id }) => String(withdrawal_id));
  requests.payouts.push({ shop, id: made.id, withdrawalIds });
  for (const [place, to] of addresses.entries())
    requests.withdrawals.push({ shop, id: String(withdrawalIds[place]), currency, to, amount });
};

/** It races the signer. */
const cancellation: Scenario = async (context) => {
  const { random, shop } = context;
  const withdrawal = await withdraw(context, random.pick(CURRENCIES), newRecipient(context));
  if (!withdrawal) return;
  await sleep(random.pick([0, 0, 20, 100]));
  withdrawal.isCancelled = Boolean(await unlessRefused(shop.client.withdrawals.cancel(withdrawal.id), 'CONFLICT'));
};

export const openingFunds: Scenario = async (context) => {
  const address = await addressOf(context, context.shop);
  for (const currency of CURRENCIES) pay(context, ways[currency], address, '100');
};

const inflatedBalance = (address: string, { random }: Context): wrong.WrongAnswer =>
  random.chance(0.2) ? wrong.inflatedBalanceInBatch(address) : wrong.inflatedBalance(address, random.between(0, 3));

export const scenarios: Record<string, Scenario> = {
  'deposit of coin': deposit(ways.ETH),
  'deposit of the token': deposit(ways.USDT),
  'deposit of coin by a contract': deposit(ways.coinByContract),
  'deposit of the token by a contract': deposit(ways.tokenByContract),
  'deposit by a contract that destroys itself': deposit(ways.selfDestruct),
  'deposit in a call that reverts': deposit(ways.revertedCall),
  'deposit of a look-alike token': deposit(ways.lookAlike),
  'deposit with no call': deposit(ways.noCall),
  'deposit with a doubled log': misreported(ways.USDT, wrong.doubledLog),
  'deposit with an invented log': misreported(ways.lookAlike, (address, { chain }) =>
    wrong.inventedLog(address, chain.contracts.token.address),
  ),
  'deposit with an inflated value': misreported(ways.ETH, wrong.inflatedValue),
  'deposit with a doubled call': misreported(ways.coinByContract, wrong.doubledCall),
  'deposit with a hidden revert': misreported(ways.revertedCall, wrong.hiddenRevert),
  'deposit with an inflated balance': (context) =>
    misreported(context.random.pick([ways.ETH, ways.USDT, ways.noCall]), inflatedBalance)(context),
  'invoice in coin': invoice('ETH', ways.ETH, ways.coinByContract, ways.selfDestruct),
  'invoice in the token': invoice('USDT', ways.USDT),
  'withdrawal of coin': (context) => withdraw(context, 'ETH', newRecipient(context)),
  'withdrawal of the token': (context) => withdraw(context, 'USDT', newRecipient(context)),
  'withdrawal to another merchant': async (context) =>
    withdraw(context, context.random.pick(CURRENCIES), await addressOf(context, context.other)),
  'withdrawal with an invented revert': (context) => {
    const to = newRecipient(context);
    context.node.wrongAnswers.set(to, wrong.inventedRevert(to));
    return withdraw(context, context.random.pick(CURRENCIES), to);
  },
  payout,
  cancellation,
};
