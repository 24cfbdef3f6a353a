// TRON's HTTP API. Addresses go as hex, zero values are left out, an unknown object is `{}`, and errors are HTTP 200.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Node, type Nodes, NodeUnavailable, openNodes } from '../chain/nodes.ts';
import type { LiveSettings } from '../chain/rail.ts';
import { accountOf } from './addresses.ts';

export interface ApiSettings extends LiveSettings {
  chainId: number;
  apiKey: string | undefined;
  requestsPerSecond: number;
}

export type Api = <Reply>(path: string, body?: object) => Promise<Reply>;

/** Too large for a JavaScript number, it arrives as a string. */
export type Int64 = number | string;

export interface Header {
  blockID?: string;
  block_header?: { raw_data: { number?: number; timestamp?: number; parentHash: string } };
}

export interface Simulation {
  result?: { result?: boolean; code?: string; message?: string };
  constant_result?: string[];
  energy_used?: number;
  transaction?: { ret?: { ret?: string }[] };
}

const THROTTLED = [403, 429, 503];
const THROTTLED_RETRIES = 2;
const THROTTLED_PAUSE_MS = 1000;

export const hexAddress = (address: string): string => `41${accountOf(address)}`;

export const heightOf = (header: Header): number => header.block_header?.raw_data.number ?? 0;

/** JSON.parse would round an amount past 2^53, so long integers are put in quotes first. */
export function parseExactly<Value>(text: string): Value {
  return JSON.parse(
    text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, (token) =>
      /^-?\d{16,}$/.test(token) ? `"${token}"` : token,
    ),
  );
}

export function openApi(settings: ApiSettings): { nodes: Nodes; api: Api; apiOn(node: Node): Api } {
  const headers = settings.apiKey ? { 'TRON-PRO-API-KEY': settings.apiKey } : undefined;
  let nextSlotMs = 0;

  /** Spaces the requests out, since TronGrid shuts out a caller that passes its limit. */
  async function waitForSlot(): Promise<void> {
    const slotMs = Math.max(nextSlotMs, performance.now());
    nextSlotMs = slotMs + 1000 / settings.requestsPerSecond;
    if (slotMs > performance.now()) await sleep(slotMs - performance.now());
  }

  const apiOn =
    (node: Node): Api =>
    async <Reply>(path: string, body = {}) => {
      for (let retries = 0; ; retries++) {
        await waitForSlot();
        const { status, text } = await node.post(path, body, headers);
        if (THROTTLED.includes(status) && retries < THROTTLED_RETRIES) {
          nextSlotMs = Math.max(nextSlotMs, performance.now() + THROTTLED_PAUSE_MS);
          continue;
        }
        if (status !== 200) throw new NodeUnavailable(`answered HTTP ${status}`);
        let reply: Reply & { Error?: string };
        try {
          reply = parseExactly(text);
        } catch {
          throw new NodeUnavailable(`answered ${path} with no JSON`);
        }
        if (reply.Error) throw new NodeUnavailable(`refused ${path} (${node.redact(reply.Error)})`, true);
        return reply;
      }
    };

  // A TRON network's id is the end of its first block's.
  const nodes = openNodes(settings, async (node) => {
    const { blockID } = await apiOn(node)<Header>('/wallet/getblock', { id_or_num: '0', detail: false });
    if (!blockID) throw new NodeUnavailable('does not have the first block');
    return Number.parseInt(blockID.slice(-8), 16);
  });
  return { nodes, apiOn, api: (path, body) => nodes.ask((node) => apiOn(node)(path, body)) };
}

export function simulate(
  api: Api,
  scope: 'wallet' | 'walletsolidity',
  from: string,
  contract: string,
  data: string,
): Promise<Simulation> {
  return api(`/${scope}/triggerconstantcontract`, {
    owner_address: hexAddress(from),
    contract_address: hexAddress(contract),
    data,
  });
}
