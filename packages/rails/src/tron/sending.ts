import { inParallel, NodeUnavailable } from '../chain/nodes.ts';
import type { ChainSender, Outgoing, Quote, Signed } from '../chain/rail.ts';
import { contractOf, transferCall } from '../chain/tokens.ts';
import { accountOf } from './addresses.ts';
import { type Api, type ApiSettings, type Header, hexAddress, type Int64, simulate } from './api.ts';
import { signDraft } from './transaction.ts';

export interface SendingSettings extends ApiSettings {
  /** The most that one transfer may burn for energy, in sun. */
  feeLimit: bigint;
  expiryMs: number;
}

type Prices = Record<'energy' | 'byte' | 'memo' | 'activation', bigint>;

/** The size of a signed transfer, with the bytes that the chain reserves for its result, rounded up. */
const BYTES = { coin: 280, token: 360 };

async function readPrices(api: Api): Promise<Prices> {
  const { chainParameter = [] } = await api<{ chainParameter?: { key: string; value?: Int64 }[] }>(
    '/wallet/getchainparameters',
  );
  const priceOf = (name: string): bigint => BigInt(chainParameter.find(({ key }) => key === name)?.value ?? 0);
  if (priceOf('getEnergyFee') === 0n) throw new NodeUnavailable('TRON: the node gave no price for energy');
  return {
    energy: priceOf('getEnergyFee'),
    byte: priceOf('getTransactionFee'),
    memo: priceOf('getMemoFee'),
    activation: priceOf('getCreateNewAccountFeeInSystemContract') + priceOf('getCreateAccountFee'),
  };
}

export function tronSender(api: Api, { assets, keyAt, feeLimit, expiryMs }: SendingSettings): ChainSender {
  let lastTimestampMs = 0;

  async function quoteOne({ from, to, currency, amount, memo }: Outgoing, prices: Prices): Promise<Quote> {
    const contract = contractOf(assets, currency);
    const size = BYTES[contract ? 'token' : 'coin'] + Buffer.byteLength(memo ?? '');
    const bandwidthFee = BigInt(size) * prices.byte + (memo ? prices.memo : 0n);
    if (!contract) {
      if (from === to) return { refused: 'TRON takes no transfer from an address to itself' };
      if (amount > Number.MAX_SAFE_INTEGER) return { refused: 'The amount is too large for one transfer' };
      const { address } = await api<{ address?: string }>('/wallet/getaccount', { address: hexAddress(to) });
      return { maxFee: bandwidthFee + (address ? 0n : prices.activation) };
    }

    const { result, transaction, energy_used } = await simulate(
      api,
      'wallet',
      from,
      contract,
      transferCall(accountOf(to), amount),
    );
    if (transaction?.ret?.[0]?.ret === 'FAILED')
      return { refused: 'The transfer failed simulation: the token refuses it' };
    if (!result?.result || !energy_used) return { delayed: 'The node cannot simulate the transfer at the moment' };
    // A busy contract's price in energy drifts between the simulation and the block.
    const units = energy_used + Math.ceil(energy_used / 10);
    const burnCost = BigInt(units) * prices.energy;
    if (burnCost > feeLimit) return { delayed: "The network's fee is above the operator's ceiling" };
    // Twice as much is needed if the recipient has emptied its balance meanwhile. Only what is used is paid for.
    const limit = 2n * burnCost < feeLimit ? 2n * burnCost : feeLimit;
    return { maxFee: bandwidthFee + burnCost, energy: { units, burnCost }, terms: { limit } };
  }

  return {
    async quote(transfers) {
      const prices = await readPrices(api);
      return inParallel(transfers, (transfer) => quoteOne(transfer, prices));
    },

    async sign(orders) {
      if (!keyAt) throw new Error('This process holds no signing key');
      // The reference is final, so no fork can void it. The expiry follows the chain's clock, not ours.
      const { blockID: referenceId } = await api<Header>('/walletsolidity/getblock');
      const nowMs = (await api<Header>('/wallet/getblock')).block_header?.raw_data.timestamp;
      if (!referenceId || !nowMs) throw new NodeUnavailable('TRON: the node gave no newest block');
      const signed: Signed[] = [];
      for (const order of orders) {
        // With no nonce, only the timestamp tells two equal transfers apart.
        lastTimestampMs = Math.max(lastTimestampMs + 1, Date.now());
        const { from, to, amount, memo } = order;
        const contract = contractOf(assets, order.currency);
        const draft = {
          from,
          memo,
          action: contract ? { contract, data: transferCall(accountOf(to), amount) } : { to, amount },
          feeLimit: Number(order.price.terms?.limit ?? 0),
          referenceId,
          timestampMs: lastTimestampMs,
          expiresAtMs: nowMs + expiryMs,
        };
        signed.push(await signDraft(draft, keyAt(order.fromIndex)));
      }
      return signed;
    },

    // DUP_TRANSACTION_ERROR is a complaint like any other: a node remembers an id before it has judged it.
    broadcast: (signed) =>
      inParallel(signed, async ({ bytes }) => {
        const { result, code } = await api<{ result?: boolean; code?: string }>('/wallet/broadcasthex', {
          transaction: bytes,
        });
        return result ? null : String(code);
      }),
  };
}
