// Ways in which one reply of a node can be wrong about one address.
import { numberToHex } from 'viem/utils';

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
  JSON.stringify(value ?? '').includes(address.slice(2).toLowerCase());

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

/** Lets `skipped` true answers pass first, so that a second look can be the wrong one. */
export function inflatedBalance(address: string, skipped: number): WrongAnswer {
  let asked = 0;
  return {
    name: 'a balance inflated',
    change({ method, params, result }) {
      const isCoin = method === 'eth_getBalance';
      if (!(isCoin || method === 'eth_call') || !mentions(JSON.stringify(params).toLowerCase(), address)) return;
      return asked++ < skipped
        ? undefined
        : numberToHex(BigInt(String(result)) + 10n ** 19n, isCoin ? {} : { size: 32 });
    },
  };
}
