import type { Hex, TransactionSerializableEIP1559 } from 'viem';
import { signTransaction } from 'viem/accounts';
import { keccak256, parseTransaction, toHex } from 'viem/utils';
import { inParallel, NodeUnavailable } from '../chain/nodes.ts';
import type { ChainSender, Outgoing, Quote, Signed } from '../chain/rail.ts';
import { contractOf, numberIn, transferCall } from '../chain/tokens.ts';
import { accountOf } from './addresses.ts';
import { type NodeBlock, PLAIN_TRANSFER_GAS } from './blocks.ts';
import { asHex, quantity, REVERTED, Rejection, type Rpc, type RpcSettings } from './rpc.ts';

export interface SendingSettings extends RpcSettings {
  /** The ceiling on the price of gas, in wei. */
  maxFeePerGas: bigint;
  /** A recipient that uses more than this is refused: the operator pays for its gas. */
  maxGas: bigint;
  hasL1Fee: boolean;
}

type Terms = Record<'gas' | 'maxFeePerGas' | 'maxPriorityFeePerGas', bigint>;

/** The recipient's token balance may be zero again by the time that the transfer is mined, and filling it costs more. */
const EMPTY_SLOT_GAS = 20_000n;
const ANY_ERROR = /^/;
const BROADCAST_ANSWERS = /known|already|nonce|underpriced|insufficient funds|fee/i;
const ALREADY_THERE = /already (known|imported|exists)|^known transaction|AlreadyKnown/i;
// The OP Stack's fee oracle, asked for getL1FeeUpperBound of 256 bytes.
const L1_FEE_CALL = { to: '0x420000000000000000000000000000000000000F', data: `0xf1c7a58b${'100'.padStart(64, '0')}` };

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const most = (a: bigint, b: bigint): bigint => (a > b ? a : b);
/** A node takes a replacement only if both of its prices are a tenth higher. */
const raised = (price: bigint): bigint => price + price / 8n + 1n;

export function evmSender(rpc: Rpc, settings: SendingSettings): ChainSender {
  const { assets, chainId, keyAt, maxFeePerGas: ceiling } = settings;

  function callOf({ currency, to, amount }: Outgoing): { to: Hex; value: bigint; data?: Hex } {
    const contract = contractOf(assets, currency);
    return contract
      ? { to: asHex(contract), value: 0n, data: `0x${transferCall(accountOf(to), amount)}` }
      : { to: asHex(to), value: amount };
  }

  async function readFees(): Promise<{ base: bigint; tip: bigint; l1Fee: bigint }> {
    const [block, tip, l1Fee] = await Promise.all([
      rpc<NodeBlock>('eth_getBlockByNumber', ['latest', false]),
      rpc<string>('eth_maxPriorityFeePerGas', []),
      settings.hasL1Fee ? rpc<string>('eth_call', [L1_FEE_CALL, 'latest']) : undefined,
    ]);
    return { base: BigInt(block.baseFeePerGas ?? 0), tip: BigInt(tip), l1Fee: 2n * (numberIn(l1Fee) ?? 0n) };
  }

  async function gasFor(transfer: Outgoing): Promise<bigint | Quote> {
    const { to, value, data } = callOf(transfer);
    try {
      const call = { from: transfer.from, to, value: quantity(value), data };
      const gas = BigInt(await rpc<string>('eth_estimateGas', [call], ANY_ERROR));
      if (gas > settings.maxGas)
        return { refused: `The transfer would use ${gas} gas, and the most is ${settings.maxGas}` };
      return gas === PLAIN_TRANSFER_GAS ? gas : gas + gas / 4n + (data ? EMPTY_SLOT_GAS : 0n);
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      return REVERTED.test(error.message)
        ? { refused: 'The transfer failed simulation: the recipient or the token refuses it' }
        : { delayed: 'The node cannot simulate the transfer at the moment' };
    }
  }

  async function signWith(index: number, transaction: TransactionSerializableEIP1559): Promise<Signed> {
    if (!keyAt) throw new Error('This process holds no signing key');
    const bytes = await signTransaction({ privateKey: toHex(keyAt(index)), transaction });
    return { hash: keccak256(bytes), bytes, expiresAtMs: null };
  }

  return {
    async quote(transfers) {
      const { base, tip, l1Fee } = await readFees();
      if (base + tip > ceiling)
        return transfers.map(() => ({ delayed: "The network's fee is above the operator's ceiling" }));
      const maxFeePerGas = least(2n * base + tip, ceiling);
      return inParallel(transfers, async (transfer): Promise<Quote> => {
        const gas = await gasFor(transfer);
        if (typeof gas !== 'bigint') return gas;
        return {
          maxFee: gas * maxFeePerGas + l1Fee,
          terms: { gas, maxFeePerGas, maxPriorityFeePerGas: tip } satisfies Terms,
        };
      });
    },

    sign: (orders) =>
      inParallel(orders, (order) =>
        signWith(order.fromIndex, {
          type: 'eip1559',
          chainId,
          nonce: order.nonce,
          ...callOf(order),
          ...order.price.terms,
        }),
      ),

    async reprice(bytes, fromIndex) {
      // `sign` made these bytes, so they are an EIP-1559 transaction.
      const { to, value, data, nonce = 0, ...rest } = parseTransaction(bytes as `0x02${string}`);
      const { gas = 0n, maxFeePerGas: oldFee = 0n, maxPriorityFeePerGas: oldTip = 0n } = rest;
      const { base, tip, l1Fee } = await readFees();
      if ((oldFee >= base + tip && oldTip >= tip) || raised(oldFee) > ceiling || base > ceiling) return undefined;
      const maxFeePerGas = least(most(raised(oldFee), 2n * base + tip), ceiling);
      const terms: Terms = { gas, maxFeePerGas, maxPriorityFeePerGas: least(most(raised(oldTip), tip), maxFeePerGas) };
      const signed = await signWith(fromIndex, { type: 'eip1559', chainId, nonce, to, value, data, ...terms });
      return { ...signed, maxFee: gas * maxFeePerGas + l1Fee };
    },

    // One at a time, so that the nonces arrive in order.
    broadcast: (signed) =>
      inParallel(
        signed,
        ({ bytes }) =>
          rpc('eth_sendRawTransaction', [bytes], BROADCAST_ANSWERS).then(
            () => null,
            (error) => {
              // A complaint about one transaction must not keep the others back.
              if (!(error instanceof Rejection || (error instanceof NodeUnavailable && error.hasAnswered))) throw error;
              return ALREADY_THERE.test(error.message) ? null : error.message;
            },
          ),
        1,
      ),
  };
}
