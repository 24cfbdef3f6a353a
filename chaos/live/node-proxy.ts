// The node as the gateway meets it: it loses some replies, and gives each wrong answer that it is handed once.
import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { text } from 'node:stream/consumers';
import { count, type Tally } from '../fault-injector.ts';
import { listenOnLoopback } from '../processes.ts';
import type { Random } from '../random.ts';
import type { Chain } from './chain.ts';
import type { WrongAnswer } from './wrong-answers.ts';

export interface NodeProxy {
  url: string;
  losesReplies: boolean;
  /** By the address that each is about. It waits here for the first reply that it can change. */
  wrongAnswers: Map<string, WrongAnswer>;
  close(): void;
}

/** A lost reply to a broadcast is the dangerous one: the transaction is out, and the gateway cannot know. */
const LOST_SHARE = { broadcast: 0.1, read: 0.002 };

export async function openNodeProxy(chain: Chain, random: Random, tally: Tally): Promise<NodeProxy> {
  async function ask(body: string): Promise<string> {
    const sent = forward(chain.url, { method: 'POST', headers: { 'Content-Type': 'application/json' } }).end(body);
    return text((await once(sent, 'response'))[0]);
  }

  /** Undefined if the reply is lost. The node has acted on the request either way. */
  async function answer(body: string): Promise<string | undefined> {
    const truth = await chain.whileStill(() => ask(body));
    const [request, reply] = [JSON.parse(body), JSON.parse(truth)];
    const kind = request.method === 'eth_sendRawTransaction' ? 'broadcast' : 'read';
    if (proxy.losesReplies && random.chance(LOST_SHARE[kind]))
      return void count(tally, `node's reply to a ${kind} lost`);
    const said = (body + truth).toLowerCase();
    for (const [address, wrong] of reply.result ? proxy.wrongAnswers : []) {
      const result = said.includes(address.slice(2)) ? wrong.change({ ...request, result: reply.result }) : undefined;
      if (result === undefined) continue;
      proxy.wrongAnswers.delete(address);
      count(tally, `wrong answer: ${wrong.name}`);
      return JSON.stringify({ ...reply, result });
    }
    return truth;
  }

  const server = createServer((request, response) =>
    text(request)
      .then(answer)
      .then((reply) => (reply ? response.end(reply) : response.destroy()))
      .catch(() => response.destroy()),
  );
  const proxy: NodeProxy = {
    url: `http://127.0.0.1:${await listenOnLoopback(server)}`,
    losesReplies: false,
    wrongAnswers: new Map(),
    close: () => server.close().closeAllConnections(),
  };
  return proxy;
}
