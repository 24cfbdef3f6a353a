// anvil as a public chain behaves: blocks come by themselves, and the newest are sometimes replaced.
import { setTimeout as sleep } from 'node:timers/promises';
import { numberToHex, parseEther, parseGwei } from 'viem/utils';
import type { Anvil } from '../../packages/rails/test/support/anvil.ts';
import { type Contract, startEvmChain } from '../../packages/rails/test/support/evm-chain.ts';
import type { Random } from '../random.ts';

export const NETWORK = 'ETH';
export const DECIMALS = { ETH: 18, USDT: 6 };
export const CURRENCIES = ['ETH', 'USDT'] as const;
export const CONFIRMATIONS = 4;
export const BLOCK_MS = 200;

export type Currency = (typeof CURRENCIES)[number];

/** A stranger's transaction, or coin that appears with no call, as a beacon withdrawal does. */
export type Payment = { to: string; value?: bigint; data?: string } | { to: string; appears: bigint };

export interface Chain extends Anvil {
  chainId: number;
  contracts: Record<'token' | 'lookAlike' | 'forwarder' | 'selfDestructor', Contract>;
  /** Puts it in the next block. */
  pay(payment: Payment): void;
  mine(count?: number): Promise<void>;
  /** Mines fewer blocks than the confirmations, at the usual pace, and then replaces them with a longer branch. */
  reorganise(random: Random): Promise<void>;
  /** Runs `read` while no block is being made or replaced, since a real node shows neither half done. */
  whileStill<T>(read: () => Promise<T>): Promise<T>;
}

/** Fixed, so that a payment which is mined again under its nonce keeps its hash. */
const GAS = { gas: 500_000n, maxFeePerGas: parseGwei('10'), maxPriorityFeePerGas: parseGwei('1') };
/** Where every public network has Multicall3. */
const MULTICALL = '0xcA11bde05977b3631167028862bE2a173976CA11';
/** Without this flag anvil writes old states to the home folder. */
const KEPT_STATES = ['--prune-history', '2000'];

export async function startChain(): Promise<Chain> {
  const { url, rpc, stop, stranger, tokens, forwarder, deploy, section } = await startEvmChain(KEPT_STATES);
  process.once('exit', stop);
  await rpc('anvil_setBalance', stranger, numberToHex(parseEther('1000000000')));
  const [lookAlike, selfDestructor] = [await deploy('Silent'), await deploy('SelfDestructor')];
  await rpc('anvil_setCode', MULTICALL, await rpc('eth_getCode', (await deploy('Multicall')).address, 'latest'));
  const waiting: Payment[] = [];
  const reads = new Set<Promise<unknown>>();
  let change: Promise<unknown> | undefined;
  let branches = 0;

  async function exclusively<T>(work: () => Promise<T>): Promise<T> {
    while (change) await change;
    const result = Promise.allSettled(reads).then(work);
    change = Promise.allSettled([result]).then(() => {
      change = undefined;
    });
    return result;
  }

  async function mineBlock(payments: Payment[]): Promise<Payment[]> {
    for (const payment of payments) {
      if ('appears' in payment) continue;
      const { to, data, value = 0n } = payment;
      const numbers = Object.entries({ ...GAS, value }).map(([name, number]) => [name, numberToHex(number)]);
      await rpc('eth_sendTransaction', { from: stranger, to, data, ...Object.fromEntries(numbers) });
    }
    await rpc('evm_mine');
    // anvil counts a balance that is set as part of the newest block, which nobody has seen yet.
    for (const payment of payments) {
      if (!('appears' in payment)) continue;
      const before = BigInt(await rpc<string>('eth_getBalance', payment.to, 'latest'));
      await rpc('anvil_setBalance', payment.to, numberToHex(before + payment.appears));
    }
    return payments;
  }

  /** The bytes of the newest block's transactions, but for the stranger's. */
  async function signedByGateway(): Promise<string[]> {
    type Block = { transactions: Record<'hash' | 'from', string>[] };
    const { transactions } = await rpc<Block>('eth_getBlockByNumber', 'latest', true);
    const signed = transactions.filter(({ from }) => from !== stranger);
    return Promise.all(signed.map(({ hash }) => rpc<string>('eth_getRawTransactionByHash', hash)));
  }

  return {
    url,
    rpc,
    chainId: section.chain_id,
    contracts: { token: tokens.USDT as Contract, lookAlike, forwarder, selfDestructor },
    pay: (payment) => void waiting.push(payment),

    async mine(count = 1) {
      for (let block = 0; block < count; block++) await exclusively(() => mineBlock(waiting.splice(0)));
    },

    async reorganise(random) {
      const depth = random.between(1, CONFIRMATIONS - 1);
      const fork = await rpc('evm_snapshot');
      const [payments, signed]: [Payment[], string[]] = [[], []];
      for (let block = 0; block < depth; block++) {
        payments.push(...(await exclusively(() => mineBlock(waiting.splice(0)))));
        signed.push(...(await signedByGateway()));
        await sleep(BLOCK_MS);
      }
      await exclusively(async () => {
        await rpc('evm_revert', fork);
        // Another miner, or an empty block would come out with the hash of the one that it replaces.
        await rpc('anvil_setCoinbase', numberToHex(0xc0ffee0000 + ++branches, { size: 20 }));
        // A node may or may not put what was dropped back in its pool.
        if (random.chance(0.5)) for (const bytes of signed) await rpc('eth_sendRawTransaction', bytes).catch(() => {});
        const [place, kept] = [random.between(0, depth), payments.filter(() => random.chance(0.8))];
        for (let block = 0; block <= depth; block++) await mineBlock(block === place ? kept : []);
      });
    },

    async whileStill(read) {
      while (change) await change;
      const result = read();
      reads.add(result);
      return result.finally(() => reads.delete(result));
    },

    stop() {
      process.off('exit', stop);
      return stop();
    },
  };
}
