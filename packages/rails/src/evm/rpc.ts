// JSON-RPC with failover. viem's own transports are not used, because their errors quote the URL.
import { type Node, type Nodes, NodeUnavailable, openNodes } from '../chain/nodes.ts';
import type { LiveSettings } from '../chain/rail.ts';

export interface RpcSettings extends LiveSettings {
  chainId: number;
}

/** The node understood the request, and its error is the answer. */
export class Rejection extends Error {}

/** An error that matches `answers` is thrown as a `Rejection`. Any other is the node's fault, and the next is asked. */
export type Rpc = <Result>(method: string, params: unknown[], answers?: RegExp) => Promise<Result>;

export const REVERTED = /revert|invalid ?(fe)?opcode|invalid ?jump|out ?of ?gas/i;

export const quantity = (value: number | bigint): string => `0x${value.toString(16)}`;

/** viem's types want the prefix in the type, and every address here has it. */
export const asHex = (address: string): `0x${string}` => `0x${address.slice(2)}`;

function parseReply<Result>(text: string): { result?: Result; error?: { message?: string } } | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const rpcOn =
  (node: Node): Rpc =>
  async <Result>(method: string, params: unknown[], answers?: RegExp) => {
    const { status, text } = await node.post('', { jsonrpc: '2.0', id: 1, method, params });
    const reply = parseReply<Result>(text);
    if (reply?.error) {
      const message = node.redact(String(reply.error.message ?? reply.error));
      if (status === 200 && answers?.test(message)) throw new Rejection(message);
      throw new NodeUnavailable(`refused ${method} (${message})`, status !== 429 && status < 500);
    }
    if (reply?.result === undefined) throw new NodeUnavailable(`answered HTTP ${status} with no JSON-RPC result`);
    return reply.result;
  };

export function openRpc(settings: RpcSettings): { nodes: Nodes; rpc: Rpc } {
  const nodes = openNodes(settings, async (node) => Number(await rpcOn(node)('eth_chainId', [])));
  return { nodes, rpc: (method, params, answers) => nodes.ask((node) => rpcOn(node)(method, params, answers)) };
}
