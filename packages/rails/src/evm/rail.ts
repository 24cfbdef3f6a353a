import { holdingsFrom } from '../chain/holdings.ts';
import { type Node, NodeUnavailable, readInOrder } from '../chain/nodes.ts';
import type { Defect, LiveRail } from '../chain/rail.ts';
import { inspectTokens, numberIn } from '../chain/tokens.ts';
import { balanceReader } from './balances.ts';
import { blockReader, type NodeBlock } from './blocks.ts';
import { openRpc, quantity, REVERTED, Rejection, rpcOn } from './rpc.ts';
import { evmSender, type SendingSettings } from './sending.ts';
import { innerPayments, type TraceApi } from './traces.ts';

export interface EvmSettings extends SendingSettings {
  traces: TraceApi;
  stuckAfterMs: number;
}

async function inspectNode(settings: EvmSettings, node: Node, place: number): Promise<Defect[]> {
  const { assets, traces } = settings;
  const rpc = rpcOn(node);
  const lacks = (attempt: Promise<unknown>, advice: string): Promise<Defect[]> =>
    attempt.then(
      () => [],
      (error) =>
        error instanceof NodeUnavailable && error.hasAnswered
          ? [{ key: ['rpc_urls', place], message: `this node ${error.message}. ${advice}` }]
          : Promise.reject(error),
    );
  const newest = Number(await rpc('eth_blockNumber', []));
  // Not the very newest, which a node behind a load balancer may lack.
  const block = await rpc<NodeBlock | null>('eth_getBlockByNumber', [quantity(Math.max(0, newest - 2)), true]);
  if (!block) throw new NodeUnavailable('lacks its own recent blocks');
  const traceAdvice =
    'Without traces, coin that a contract sends is found late, and without its transaction. Use a node that has them, or set traces to debug, parity or none';
  const lacking = [
    ...(await lacks(rpc('eth_getBlockReceipts', [block.hash]), 'Use a node that has it')),
    ...(traces === 'none' ? [] : await lacks(innerPayments(rpc, traces, block), traceAdvice)),
  ];
  // A node also refuses a block that a reorganisation has just replaced, which is no defect.
  const now = lacking.length > 0 && (await rpc<NodeBlock | null>('eth_getBlockByNumber', [block.number, false]));
  if (now && now.hash !== block.hash) return inspectNode(settings, node, place);
  return [
    ...lacking,
    ...(await inspectTokens(assets, (to, data) =>
      rpc<string>('eth_call', [{ to, data: `0x${data}` }, 'latest'], REVERTED).then(numberIn, (error) =>
        error instanceof Rejection ? undefined : Promise.reject(error),
      ),
    )),
  ];
}

export function evmRail(settings: EvmSettings): LiveRail {
  const { network, confirmations, pollIntervalMs, assets, hotWallet, stuckAfterMs, canSign } = settings;
  const { rpc, nodes } = openRpc(settings);
  const readBlock = blockReader(rpc, assets, settings.traces);
  const head = async (): Promise<number> => nodes.noteHead(Number(await rpc('eth_blockNumber', [])));

  const readBalances = balanceReader(rpc, assets);
  const balancesAt: LiveRail['balancesAt'] = (holdings, height) => readBalances(holdings, quantity(height));

  return {
    ...{ network, confirmations, pollIntervalMs, assets, hotWallet, stuckAfterMs, canSign },
    ...evmSender(rpc, settings),
    ...settings.rules,
    batchSize: 50,
    holdsKey: settings.keyAt !== undefined,
    head,
    tip: head,
    inspect: () => nodes.inspect((node, place) => inspectNode(settings, node, place)),
    blockHash: async (height) => (await rpc<NodeBlock | null>('eth_getBlockByNumber', [quantity(height), false]))?.hash,
    scan: (from, to) => readInOrder(from, to, readBlock),
    balancesAt,
    hasUnreportedTransfers: true,
    holdings: holdingsFrom(assets, balancesAt),
    balanceOf: async (address, currency) => (await readBalances([{ address, currency }], 'latest'))[0] ?? 0n,
    nonceOf: async (address, at) =>
      Number(await rpc('eth_getTransactionCount', [address, at === 'pending' ? at : quantity(at)])),
  };
}
