import { holdingsFrom } from '../chain/holdings.ts';
import { NodeUnavailable, readInOrder } from '../chain/nodes.ts';
import type { Holding, LiveRail } from '../chain/rail.ts';
import { balanceCall, contractOf, inspectTokens, numberIn } from '../chain/tokens.ts';
import { accountOf } from './addresses.ts';
import { type Header, heightOf, hexAddress, type Int64, openApi, simulate } from './api.ts';
import { balancesAt } from './balances.ts';
import { blockReader } from './blocks.ts';
import { type SendingSettings, tronSender } from './sending.ts';

/** A scanner that is further behind than this proves its deposits once it has caught up, which costs fewer requests. */
const MAX_PROOF_DEPTH = 100;

export function tronRail(settings: SendingSettings): LiveRail {
  const { network, confirmations, pollIntervalMs, assets, hotWallet, canSign } = settings;
  const { api, apiOn, nodes } = openApi(settings);
  const readBlock = blockReader(api, assets);
  const head = async (): Promise<number> => nodes.noteHead(heightOf(await api('/walletsolidity/getblock')));
  const scan: LiveRail['scan'] = (from, to) => readInOrder(from, to, readBlock);

  const balanceIn =
    (scope: 'wallet' | 'walletsolidity') =>
    async (address: string, currency: string): Promise<bigint> => {
      const contract = contractOf(assets, currency);
      if (!contract)
        return BigInt(
          (await api<{ balance?: Int64 }>(`/${scope}/getaccount`, { address: hexAddress(address) })).balance ?? 0,
        );
      const balance = numberIn(
        (await simulate(api, scope, address, contract, balanceCall(accountOf(address)))).constant_result?.[0],
      );
      if (balance === undefined) throw new NodeUnavailable(`TRON: the node gave no balance of ${currency}`);
      return balance;
    };

  const pastBalances = (maxDepth: number) => (holdings: Holding[], height: number) =>
    balancesAt({ assets, head, scan, finalBalance: balanceIn('walletsolidity'), maxDepth }, holdings, height);

  return {
    ...{ network, confirmations, pollIntervalMs, assets, hotWallet, canSign, head, scan },
    ...tronSender(api, settings),
    ...settings.rules,
    batchSize: 20,
    // A block is final after about a minute, and until then a transaction in it cannot be told from a lost one.
    stuckAfterMs: settings.expiryMs / 6,
    holdsKey: settings.keyAt !== undefined,
    tip: async () => heightOf(await api('/wallet/getblock')),
    blockHash: async (height) =>
      (await api<Header>('/walletsolidity/getblock', { id_or_num: String(height), detail: false })).blockID,
    balanceOf: balanceIn('wallet'),
    balancesAt: pastBalances(MAX_PROOF_DEPTH),
    holdings: holdingsFrom(assets, pastBalances(Number.POSITIVE_INFINITY)),

    async energyOf(address) {
      const { EnergyLimit = 0, EnergyUsed = 0 } = await api<{ EnergyLimit?: number; EnergyUsed?: number }>(
        '/wallet/getaccountresource',
        {
          address: hexAddress(address),
        },
      );
      return Math.max(0, EnergyLimit - EnergyUsed);
    },

    inspect: () =>
      nodes.inspect((node) =>
        inspectTokens(assets, async (contract, data) =>
          numberIn((await simulate(apiOn(node), 'walletsolidity', hotWallet, contract, data)).constant_result?.[0]),
        ),
      ),
  };
}
