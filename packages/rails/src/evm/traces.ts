// The coin that contracts pass on leaves no log, so it is found in the block's call traces.
import { quantity, type Rpc } from './rpc.ts';

/** Geth's `debug_traceBlockByHash`, Parity's `trace_block`, or nothing. */
export type TraceApi = 'debug' | 'parity' | 'none';

export interface InnerPayment {
  from: string;
  to: string;
  value: string;
}

export interface TracedBlock {
  number: string;
  hash: string;
  transactions: { hash: string }[];
}

interface Frame extends Partial<InnerPayment> {
  type: string;
  error?: string;
  calls?: Frame[];
}

interface FlatTrace {
  type: string;
  action: Partial<InnerPayment> & { callType?: string; address?: string; refundAddress?: string; balance?: string };
  error?: string;
  blockHash: string;
  transactionHash?: string;
  traceAddress: number[];
}

/** By transaction hash. Undefined if the node's traces are not those of the whole block. */
type Payments = Map<string, InnerPayment[]> | undefined;

const payment = ({ from, to, value }: Partial<InnerPayment>): InnerPayment[] =>
  from && to && value && BigInt(value) > 0n ? [{ from, to, value }] : [];

// A frame that failed undid all that it called. A DELEGATECALL repeats its caller's value and moves none.
const paymentsUnder = (frame: Frame): InnerPayment[] =>
  (frame.error ? [] : (frame.calls ?? [])).flatMap((call) => [
    ...(!call.error && /^(CALL|SELFDESTRUCT)$/i.test(call.type) ? payment(call) : []),
    ...paymentsUnder(call),
  ]);

async function fromDebug(rpc: Rpc, { hash, transactions }: TracedBlock): Promise<Payments> {
  const traces = await rpc<{ txHash?: string; result?: Frame }[] | null>('debug_traceBlockByHash', [
    hash,
    { tracer: 'callTracer' },
  ]);
  const payments = new Map<string, InnerPayment[]>();
  for (const [place, { txHash, result }] of (traces ?? []).entries())
    if (result) payments.set(txHash ?? String(transactions[place]?.hash), paymentsUnder(result));
  return payments;
}

async function fromParity(rpc: Rpc, block: TracedBlock): Promise<Payments> {
  const payments = new Map<string, InnerPayment[]>();
  const failed: string[] = [];
  for (const trace of (await rpc<FlatTrace[] | null>('trace_block', [quantity(Number(block.number))])) ?? []) {
    const { transactionHash, traceAddress, action, type } = trace;
    if (trace.blockHash !== block.hash) return undefined;
    if (!transactionHash) continue;
    const found = payments.get(transactionHash) ?? [];
    payments.set(transactionHash, found);
    const path = [transactionHash, ...traceAddress, ''].join('/');
    if (trace.error) failed.push(path);
    if (traceAddress.length === 0 || failed.some((prefix) => path.startsWith(prefix))) continue;
    if (type === 'call' && action.callType === 'call') found.push(...payment(action));
    if (type === 'suicide')
      found.push(...payment({ from: action.address, to: action.refundAddress, value: action.balance }));
  }
  return payments;
}

export const innerPayments = (rpc: Rpc, api: Exclude<TraceApi, 'none'>, block: TracedBlock): Promise<Payments> =>
  (api === 'debug' ? fromDebug : fromParity)(rpc, block);
