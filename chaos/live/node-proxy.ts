// The node as the gateway meets it: it loses some replies, and gives each wrong answer that it is handed once.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Dice } from '../dice.ts';
import { listenOnLoopback } from '../processes.ts';
import { count, type Tally } from '../strikes.ts';
import type { Chain } from './chain.ts';
import type { Exchange, WrongAnswer } from './wrong-answers.ts';

export interface NodeProxy {
  url: string;
  losesReplies: boolean;
  /** Each waits here for the first reply that it can change. */
  wrongAnswers: Set<WrongAnswer>;
  close(): void;
}

/** A lost reply to a broadcast is the dangerous one: the transaction is out, and the gateway cannot know. */
const LOST_SHARE = { broadcast: 0.1, read: 0.002 };

export async function openNodeProxy(chain: Chain, dice: Dice, tally: Tally): Promise<NodeProxy> {
  /** Undefined if the reply is lost. The node has acted on the request either way. */
  async function answer(request: Exchange): Promise<string | undefined> {
    const init = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(request) };
    const reply = await chain.whileStill(async () => (await fetch(chain.url, init)).json());
    const kind = request.method === 'eth_sendRawTransaction' ? 'broadcast' : 'read';
    if (proxy.losesReplies && dice.chance(LOST_SHARE[kind])) return void count(tally, `node's reply to a ${kind} lost`);
    for (const wrong of reply.result ? proxy.wrongAnswers : []) {
      const result = wrong.change({ ...request, result: reply.result });
      if (result === undefined) continue;
      proxy.wrongAnswers.delete(wrong);
      count(tally, `wrong answer: ${wrong.name}`);
      return JSON.stringify({ ...reply, result });
    }
    return JSON.stringify(reply);
  }

  const server = createServer((request, response) =>
    json(request)
      .then((body) => answer(body as Exchange))
      .then((text) => (text ? response.end(text) : response.destroy()))
      .catch(() => response.destroy()),
  );
  const proxy: NodeProxy = {
    url: `http://127.0.0.1:${await listenOnLoopback(server)}`,
    losesReplies: false,
    wrongAnswers: new Set(),
    close: () => server.close().closeAllConnections(),
  };
  return proxy;
}
