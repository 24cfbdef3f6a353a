// Ways in which one reply of a node can be wrong about one address.
import { type Hex, multicall3Abi } from 'viem';
import { decodeFunctionData, decodeFunctionResult, encodeFunctionResult, numberToHex } from 'viem/utils';

export interface Exchange {
  method: string;
  params: unknown[];
  result: unknown;
}

export interface WrongAnswer {
  name: string;
  /** The wrong result, or undefined if this exchange is not the one to change. */
  change(exchange: Exchange): unknown;
}

/** A transaction, a receipt, a log or a call of a trace. */
interface Part {
  to?: string | null;
  value?: string;
  input?: string;
  error?: string;
  topics?: string[];
  logs?: Part[];
  calls?: Part[];
}

const mentions = (value: unknown, address: string): boolean =>
  JSON.stringify(value ?? '')
    .toLowerCase()
    .includes(address.slice(2));

/** Replaces the listed parts for which `replace` gives others, at any depth and whichever method returned them. */
function replacing(name: string, replace: (part: Part) => object[] | false | undefined): WrongAnswer {
  return {
    name,
    change({ result }) {
      const wrong = JSON.stringify(result, (_, value) =>
        Array.isArray(value) ? value.flatMap((part) => (part && replace(part)) || [part]) : value,
      );
      return wrong === JSON.stringify(result) ? undefined : JSON.parse(wrong);
    },
  };
}

export const doubledLog = (address: string): WrongAnswer =>
  replacing('a token transfer doubled', (log) => mentions(log.topics?.[2], address) && [log, log]);

export const inventedLog = (address: string, token: string): WrongAnswer =>
  replacing(
    "a look-alike's transfer given as the token's",
    (log) => mentions(log.topics?.[2], address) && [{ ...log, address: token.toLowerCase() }],
  );

export const inflatedValue = (address: string): WrongAnswer =>
  replacing(
    "a transaction's value inflated",
    (sent) => mentions(sent.to, address) && !!sent.value && [{ ...sent, value: numberToHex(BigInt(sent.value) * 3n) }],
  );

export const doubledCall = (address: string): WrongAnswer =>
  replacing('an inner call doubled', (call) => mentions(call.to, address) && [call, call]);

export const hiddenRevert = (address: string): WrongAnswer =>
  replacing(
    'a reverted call given as successful',
    (call) => !!call.error && mentions(call.calls, address) && [{ ...call, error: undefined }],
  );

/** A gateway that believed it would free money that has left. */
export const inventedRevert = (recipient: string): WrongAnswer =>
  replacing(
    'a withdrawal given as reverted',
    (receipt) =>
      !!receipt.logs && mentions([receipt.to, receipt.logs], recipient) && [{ ...receipt, status: '0x0', logs: [] }],
  );

const AGGREGATE = { abi: multicall3Abi, functionName: 'aggregate3', selector: '0x82ad56cb' } as const;

const callDataOf = ({ method, params }: Exchange): Hex =>
  method === 'eth_call' ? (params[0] as { data: Hex }).data : '0x';
const inflated = (balance: unknown): Hex => numberToHex(BigInt(String(balance)) + 10n ** 19n, { size: 32 });

/** Lets `skipped` true answers pass first, so that a second or a third look can be the wrong one. */
export function inflatedBalance(address: string, skipped: number): WrongAnswer {
  let asked = 0;
  return {
    name: 'a balance inflated',
    change(exchange) {
      const data = callDataOf(exchange);
      const owner = exchange.method === 'eth_getBalance' ? exchange.params[0] : data;
      if (data.startsWith(AGGREGATE.selector) || !mentions(owner, address) || asked++ < skipped) return undefined;
      return inflated(exchange.result);
    },
  };
}

export const inflatedBalanceInBatch = (address: string): WrongAnswer => ({
  name: 'a balance inflated in a batch',
  change(exchange) {
    const data = callDataOf(exchange);
    if (!data.startsWith(AGGREGATE.selector) || !mentions(data, address)) return undefined;
    const calls = decodeFunctionData({ abi: multicall3Abi, data }).args?.[0];
    const result = decodeFunctionResult({ ...AGGREGATE, data: exchange.result as Hex }).map((each, place) =>
      mentions(calls?.[place], address) ? { ...each, returnData: inflated(each.returnData) } : each,
    );
    return encodeFunctionResult({ ...AGGREGATE, result });
  },
});
