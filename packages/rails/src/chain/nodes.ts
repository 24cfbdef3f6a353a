// A network's nodes, one in use at a time. A node's URL often holds an API key, so no message here shows one.
import { fetchFailure } from '../fetch-failure.ts';
import type { Block, Defect } from './rail.ts';

const TIMEOUT_MS = 20_000;
/** A node whose head stands still for this long may have lost its peers, so the next one is used. */
const FROZEN_AFTER_MS = 60_000;

/** No node gave an answer. If the request was a broadcast, it may have arrived all the same. */
export class NodeUnavailable extends Error {
  /** Whether the node was reached, and declined. */
  readonly hasAnswered: boolean;

  constructor(message: string, hasAnswered = false) {
    super(message);
    this.hasAnswered = hasAnswered;
  }
}

export interface Node {
  post(path: string, body: object, headers?: Record<string, string>): Promise<{ status: number; text: string }>;
  /** Takes this node's secrets out of something that it said. */
  redact(text: string): string;
}

export interface Nodes {
  /** Runs `work` on the node in use, and on the others in turn while it throws `NodeUnavailable`. */
  ask<T>(work: (node: Node) => Promise<T>): Promise<T>;
  /** Returns the height that it is told of. */
  noteHead(height: number): number;
  /** Checks every node's chain, and then whatever else `check` does. */
  inspect(check: (node: Node, place: number) => Promise<Defect[]>): Promise<Defect[]>;
}

function nodeAt(address: string): Node {
  const url = new URL(address);
  const login = url.username || url.password ? decodeURIComponent(`${url.username}:${url.password}`) : undefined;
  const secrets = [url.password, ...url.pathname.split('/'), ...url.searchParams.values()].filter(
    ({ length }) => length > 5,
  );
  const authorization = login && { Authorization: `Basic ${Buffer.from(login).toString('base64')}` };
  return {
    redact: (text) => secrets.reduce((rest, secret) => rest.replaceAll(secret, '…'), text).slice(0, 200),
    async post(path, body, headers) {
      try {
        const response = await fetch(
          url.origin + (path ? url.pathname.replace(/\/$/, '') + path : url.pathname) + url.search,
          {
            method: 'POST',
            headers: { 'Content-Type': 'application/json', ...authorization, ...headers },
            body: JSON.stringify(body),
            redirect: 'error',
            signal: AbortSignal.timeout(TIMEOUT_MS),
          },
        );
        return { status: response.status, text: await response.text() };
      } catch (error) {
        throw new NodeUnavailable(`gave no answer (${fetchFailure(error).code})`);
      }
    },
  };
}

/** No node is used before it has shown that it is on the right chain. */
export function openNodes(
  { network, urls, chainId }: { network: string; urls: string[]; chainId: number },
  chainIdOf: (node: Node) => Promise<number>,
): Nodes {
  const nodes = urls.map(nodeAt);
  const verified = new Set<Node>();
  let current = 0;
  let newest = { height: -1, atMs: Date.now() };

  async function wrongChain(node: Node): Promise<string | undefined> {
    const found = await chainIdOf(node);
    if (found !== chainId) return `is on chain ${found}, but chain_id is ${chainId}`;
    verified.add(node);
    return undefined;
  }

  return {
    async ask(work) {
      const failures: string[] = [];
      let hasAnswered = false;
      const numbered = [...nodes.entries()];
      for (const [place, node] of [...numbered.slice(current), ...numbered.slice(0, current)]) {
        try {
          const problem = verified.has(node) ? undefined : await wrongChain(node);
          if (problem) throw new NodeUnavailable(problem);
          const result = await work(node);
          if (failures.length > 0) current = place;
          return result;
        } catch (error) {
          if (!(error instanceof NodeUnavailable)) throw error;
          hasAnswered ||= error.hasAnswered;
          failures.push(`node ${place + 1} ${error.message}`);
        }
      }
      throw new NodeUnavailable(`${network}: ${failures.join('; ')}`, hasAnswered);
    },

    noteHead(height) {
      const isFrozen = height <= newest.height && Date.now() - newest.atMs > FROZEN_AFTER_MS;
      if (isFrozen) current = (current + 1) % nodes.length;
      if (isFrozen || height > newest.height) newest = { height, atMs: Date.now() };
      return height;
    },

    async inspect(check) {
      const findings = nodes.map(async (node, place): Promise<Defect[]> => {
        const key = ['rpc_urls', place];
        try {
          const problem = await wrongChain(node);
          return problem ? [{ key, message: `this node ${problem}` }] : await check(node, place);
        } catch (error) {
          if (!(error instanceof NodeUnavailable)) throw error;
          return [{ key, message: `this node ${error.message}. Check its URL and its key`, isOutage: true }];
        }
      });
      return (await Promise.all(findings)).flat();
    },
  };
}

/** Maps with a bounded number of requests in flight, and keeps the order. */
export async function inParallel<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
  width = 8,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  let hasFailed = false;
  async function worker(): Promise<void> {
    try {
      for (const [place, item] of queue) if (!hasFailed) results[place] = await work(item);
    } catch (error) {
      hasFailed = true;
      throw error;
    }
  }
  await Promise.all(Array.from({ length: width }, worker));
  return results;
}

/** The blocks from `from` to `to`, up to the first that cannot be read yet. A failure is thrown only if it is the first. */
export async function readInOrder(
  from: number,
  to: number,
  read: (height: number) => Promise<Block | undefined>,
): Promise<Block[]> {
  let end = to + 1;
  const heights = Array.from({ length: end - from }, (_, step) => from + step);
  const blocks = await inParallel(heights, async (height) => {
    if (height >= end) return undefined;
    const block = await read(height).catch((error) =>
      height > from && error instanceof NodeUnavailable ? undefined : Promise.reject(error),
    );
    if (!block) end = Math.min(end, height);
    return block;
  });
  return blocks.slice(0, end - from).filter((block) => block !== undefined);
}
