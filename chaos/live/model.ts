// What must be true, worked out from what the clients asked for and from the chain. It never reads a trace or the
// ledger: what an address was paid is what it holds, plus what it has spent, less the gas that the hot wallet gave it.
import { numberToHex, parseUnits } from 'viem/utils';
import type { Shop } from '../model.ts';
import { type Chain, type Currency, DECIMALS } from './chain.ts';

export const WITHDRAWAL_FEES = { ETH: '0.001', USDT: '0.5' };

export const units = (currency: Currency, amount: string): bigint => parseUnits(amount, DECIMALS[currency]);
export const sum = (amounts: bigint[]): bigint => amounts.reduce((total, amount) => total + amount, 0n);

export interface Withdrawal {
  shop: Shop;
  id: string;
  currency: Currency;
  to: string;
  amount: bigint;
  isCancelled?: boolean;
}

/** What the gateway answered the clients with. Every address here is in lower case. */
export interface Requests {
  /** Each address that a merchant was given, with the scenarios that used it. */
  addresses: Map<string, { shop: Shop; scenarios: Set<string> }>;
  invoices: { shop: Shop; id: string; currency: Currency; address: string; amount: bigint }[];
  withdrawals: Withdrawal[];
  payouts: { shop: Shop; id: string; withdrawalIds: string[] }[];
}

export interface Transfer {
  currency: Currency;
  from: string;
  /** Null for gas. */
  to: string | null;
  amount: bigint;
}

export interface Account {
  holds: bigint;
  paidIn: bigint;
}

export interface Model {
  /** All that left the gateway's addresses. */
  spent: Transfer[];
  /** Reads the blocks that are new. None that it has read may be replaced. */
  catchUp(): Promise<void>;
  accountOf(address: string, currency: Currency): Promise<Account>;
}

interface Block {
  transactions: Record<'from' | 'to' | 'value', string>[];
}

interface Receipt extends Record<'status' | 'gasUsed' | 'effectiveGasPrice', string> {
  logs: { address: string; data: string; topics: [string, string, string] }[];
}

export function createModel({ rpc, contracts: { token } }: Chain, hotWallet: string, requests: Requests): Model {
  const spent: Transfer[] = [];
  const isOurs = (address: string): boolean => address === hotWallet || requests.addresses.has(address);
  const isTopUp = ({ from, to, currency }: Transfer): boolean =>
    from === hotWallet &&
    currency === 'ETH' &&
    !requests.withdrawals.some((asked) => asked.to === to && asked.currency === currency);
  let next = 0;

  async function transfersIn(height: string): Promise<Transfer[]> {
    const { transactions } = await rpc<Block>('eth_getBlockByNumber', height, true);
    const receipts = transactions.length > 0 ? await rpc<Receipt[]>('eth_getBlockReceipts', height) : [];
    return transactions.flatMap(({ from, to, value }, place): Transfer[] => {
      const { status, gasUsed, effectiveGasPrice, logs } = receipts[place] as Receipt;
      const tokens = logs.filter(({ address }) => address === token.address.toLowerCase());
      return [
        { currency: 'ETH', from, to: null, amount: BigInt(gasUsed) * BigInt(effectiveGasPrice) },
        { currency: 'ETH', from, to, amount: BigInt(value) * BigInt(status) },
        ...tokens.map(({ topics, data }): Transfer => {
          const [sender, recipient] = [`0x${topics[1].slice(-40)}`, `0x${topics[2].slice(-40)}`];
          return { currency: 'USDT', from: sender, to: recipient, amount: BigInt(data) };
        }),
      ];
    });
  }

  return {
    spent,

    async catchUp() {
      for (const head = Number(await rpc('eth_blockNumber')); next <= head; next++)
        spent.push(...(await transfersIn(numberToHex(next))).filter(({ from, amount }) => amount > 0n && isOurs(from)));
    },

    async accountOf(address, currency) {
      const holds =
        currency === 'ETH'
          ? BigInt(await rpc<string>('eth_getBalance', address, 'latest'))
          : await token.read('balanceOf', [address]);
      const total = (counts: (transfer: Transfer) => boolean): bigint =>
        sum(spent.filter((each) => each.currency === currency && counts(each)).map(({ amount }) => amount));
      const topUps = total((each) => each.to === address && isTopUp(each));
      return { holds, paidIn: holds + total(({ from }) => from === address) - topUps };
    },
  };
}
