// Reads many balances in one request through Multicall3, which has one address on every network that we know. A chain
// without it, such as a local one, is asked for each balance apart.
import type { Hex } from 'viem';
import { decodeFunctionResult, encodeFunctionData, parseAbi } from 'viem/utils';
import { inParallel, NodeUnavailable } from '../chain/nodes.ts';
import type { ChainAsset, Holding } from '../chain/rail.ts';
import { balanceCall, contractOf, numberIn } from '../chain/tokens.ts';
import { accountOf } from './addresses.ts';
import { asHex, REVERTED, Rejection, type Rpc } from './rpc.ts';

const MULTICALL = '0xcA11bde05977b3631167028862bE2a173976CA11';
const abi = parseAbi([
  'function aggregate3((address target, bool allowFailure, bytes callData)[]) returns ((bool success, bytes data)[])',
  'function getEthBalance(address) returns (uint256)',
]);
const CALLS_AT_ONCE = 500;

type Balances = (bigint | undefined)[];

/** The reader gives undefined for a token whose contract reverts or answers nothing. */
export function balanceReader(
  rpc: Rpc,
  assets: ChainAsset[],
): (holdings: Holding[], block: string) => Promise<Balances> {
  const call = (to: string, data: string, block: string): Promise<Hex> =>
    rpc<Hex>('eth_call', [{ to, data }, block], REVERTED).catch((error) =>
      error instanceof Rejection ? '0x' : Promise.reject(error),
    );

  async function readOne({ address, currency }: Holding, block: string): Promise<bigint | undefined> {
    const token = contractOf(assets, currency);
    if (token) return numberIn(await call(token, `0x${balanceCall(accountOf(address))}`, block));
    const balance = numberIn((await rpc<string | null>('eth_getBalance', [address, block])) ?? '');
    if (balance === undefined) throw new NodeUnavailable(`the node gave no balance of ${currency}`);
    return balance;
  }

  async function readMany(holdings: Holding[], block: string): Promise<Balances> {
    const calls = holdings.map(({ address, currency }) => {
      const token = contractOf(assets, currency);
      const callData: Hex = token
        ? `0x${balanceCall(accountOf(address))}`
        : encodeFunctionData({ abi, functionName: 'getEthBalance', args: [asHex(address)] });
      return { target: asHex(token ?? MULTICALL), allowFailure: true, callData };
    });
    const request = encodeFunctionData({ abi, functionName: 'aggregate3', args: [calls] });
    const data = holdings.length > 1 ? await call(MULTICALL, request, block) : '0x';
    if (data === '0x') return inParallel(holdings, (holding) => readOne(holding, block));
    try {
      const results = decodeFunctionResult({ abi, functionName: 'aggregate3', data });
      if (results.length === holdings.length)
        return results.map((each) => (each.success ? numberIn(each.data) : undefined));
    } catch {}
    throw new NodeUnavailable('the node gave balances that cannot be read');
  }

  return async (holdings, block) => {
    const balances: Balances = [];
    for (let from = 0; from < holdings.length; from += CALLS_AT_ONCE)
      balances.push(...(await readMany(holdings.slice(from, from + CALLS_AT_ONCE), block)));
    return balances;
  };
}
