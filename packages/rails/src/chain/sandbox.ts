// A chain that mines on demand. It has no gas and no signatures, and its hot wallet never runs low.
import { hash as digest, randomUUID } from 'node:crypto';
import type { KnownNetwork } from './kind.ts';
import type { ChainAssets, ChainRail, ChainTransfer, Quote } from './rail.ts';
import type { SandboxChainStore, SandboxChainWriter, StoredBlock, StoredHeader } from './sandbox-store.ts';

const CONFIRMATIONS = 3;
const BLOCK_TIME_MS = 200;
const GENESIS_HASH = 'genesis';

/** Whether this fault is to be injected now. */
export type SandboxFaults = (fault: 'broadcast_rejected' | 'no_hot_wallet') => Promise<boolean>;

export interface SandboxChain extends ChainRail {
  /** Mines a transfer from an outside payer, once for each `commandId`. Returns its hash. */
  deposit(
    commandId: string,
    transfer: Pick<ChainTransfer, 'currency' | 'to' | 'amount'>,
    isConfirmed: boolean,
  ): Promise<string>;
  /** Replaces the newest `reorgDepth` blocks and adds `count`, once for each `commandId`. */
  mine(commandId: string, count: number, reorgDepth: number): Promise<void>;
}

function assetsOf({ coin, tokens, sandbox: { minCoinAmount } }: KnownNetwork): ChainAssets {
  const unit = (decimals: number): bigint => 10n ** BigInt(decimals);
  return [
    { ...coin, contract: null, minAmount: minCoinAmount, withdrawalFee: minCoinAmount / 2n, sweepMin: null },
    ...Object.entries(tokens).map(([currency, token]) => ({
      currency,
      ...token,
      minAmount: unit(token.decimals),
      withdrawalFee: unit(token.decimals) / 2n,
      sweepMin: null,
    })),
  ];
}

/** Appends `count` blocks, the first of which holds `transfers`. */
async function extend(
  chain: SandboxChainWriter,
  count: number,
  { kind, commandId, transfers }: Pick<StoredBlock, 'kind' | 'commandId' | 'transfers'>,
): Promise<void> {
  let parent: Pick<StoredHeader, 'height' | 'hash'> = (await chain.tip()) ?? { height: 0, hash: GENESIS_HASH };
  const blocks = Array.from({ length: count }, (_, index): StoredBlock => {
    const header = { height: parent.height + 1, hash: randomUUID(), parentHash: parent.hash };
    parent = header;
    return { ...header, kind, commandId, minedAtMs: Date.now(), transfers: index === 0 ? transfers : [] };
  });
  await chain.append(blocks);
}

export function sandboxChain(
  known: KnownNetwork,
  { store, hotWallet, takeFault }: { store: SandboxChainStore; hotWallet: string; takeFault: SandboxFaults },
): SandboxChain {
  const { network, rules, sandbox } = known;
  const hashOf = (text: string): string => sandbox.txHashPrefix + digest('sha256', `${network} ${text}`);
  const head = async (): Promise<number> => (await store.tip())?.height ?? 0;
  const once = (commandId: string, work: (chain: SandboxChainWriter) => Promise<void>): Promise<void> =>
    store.change(async (chain) => ((await chain.hasCommand(commandId)) ? undefined : work(chain)));

  return {
    ...rules,
    network,
    confirmations: CONFIRMATIONS,
    pollIntervalMs: 500,
    assets: assetsOf(known),
    hotWallet,
    head,
    batchSize: 500,
    stuckAfterMs: 5000,
    holdsKey: true,
    scan: async (from, to) =>
      (await store.blocks(from, to)).map((block) => ({ ...block, timeMs: block.minedAtMs, spends: [] })),
    holdings: store.netFlow,
    blockHash: async (height) => (height === 0 ? GENESIS_HASH : (await store.headers(height, height))[0]?.hash),
    canSign: async () => !(await takeFault('no_hot_wallet')),

    async depthsOf(heights, end) {
      const headers = await store.headers(
        heights.reduce((a, b) => Math.min(a, b), end),
        end,
      );
      return heights.map((height) => {
        if (headers.find((header) => header.height === height)?.kind !== 'waiting') return end - height + 1;
        return 1 + headers.filter((header) => header.height > height && header.kind === 'requested').length;
      });
    },

    async quote(transfers) {
      const quotes: Quote[] = [];
      for (const _ of transfers)
        quotes.push(
          (await takeFault('broadcast_rejected')) ? { refused: 'The transfer failed simulation' } : { maxFee: 0n },
        );
      return quotes;
    },

    sign: async (orders) =>
      orders.map(({ id, currency, to, amount, memo, nonce }) => {
        const bytes = JSON.stringify({ id, currency, to, amount: String(amount), memo, nonce });
        return { hash: hashOf(bytes), bytes, expiresAtMs: null };
      }),

    async broadcast(signed) {
      await store.change(async (chain) => {
        const mined = await chain.heightsOf(signed.map(({ hash }) => hash));
        const transfers = signed
          .filter(({ hash }) => !mined.has(hash))
          .map(({ hash, bytes }) => {
            const { currency, to, amount }: Record<'currency' | 'to' | 'amount', string> = JSON.parse(bytes);
            return { txHash: hash, currency, from: hotWallet, to, amount: BigInt(amount) };
          });
        if (transfers.length) await extend(chain, 1, { kind: 'automatic', commandId: null, transfers });
      });
      return signed.map(() => null);
    },

    // Time passes on this chain only while something of ours waits in it.
    async mineConfirmations(height) {
      const tip = await store.tip();
      if (!tip || tip.height - height + 1 >= CONFIRMATIONS || Date.now() - tip.minedAtMs < BLOCK_TIME_MS) return false;
      await store.change((chain) =>
        extend(chain, CONFIRMATIONS - 1, { kind: 'automatic', commandId: null, transfers: [] }),
      );
      return true;
    },

    async deposit(commandId, transfer, isConfirmed) {
      const txHash = hashOf(commandId);
      const block = { kind: isConfirmed ? 'automatic' : 'waiting', commandId } as const;
      const transfers = [{ ...transfer, txHash, from: sandbox.payer }];
      await once(commandId, (chain) => extend(chain, isConfirmed ? CONFIRMATIONS : 1, { ...block, transfers }));
      return txHash;
    },

    mine: (commandId, count, reorgDepth) =>
      once(commandId, async (chain) => {
        const height = (await chain.tip())?.height ?? 0;
        const depth = Math.min(reorgDepth, height);
        const dropped = await chain.blocks(height - depth + 1, height);
        const transfers = dropped.flatMap((block) => block.transfers).filter(({ from }) => from === hotWallet);
        await chain.dropAbove(height - depth);
        await extend(chain, depth, { kind: 'automatic', commandId, transfers });
        await extend(chain, count, { kind: 'requested', commandId, transfers: [] });
      }),
  };
}
