// A live gateway on a chain of the test's own. Its workers are stepped by hand, so a test knows what has happened.
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { accountKeysOf, addressDeriver, newPhrase, seedOfPhrase } from '@tillgate/rails/chain';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { testGateway } from '../../../../test/support/gateway.ts';
import { scratchFolder } from '../../../../test/support/process.ts';
import { startProxy } from '../../../../test/support/proxy.ts';
import { addressIn as evmAddressIn } from '../../../rails/src/evm/addresses.ts';
import { addressIn as tronAddressIn } from '../../../rails/src/tron/addresses.ts';

const ASYNC = { headers: { Prefer: 'respond-async' } };

export function newWallet() {
  const phrase = newPhrase();
  const xpubs = accountKeysOf(seedOfPhrase(phrase));
  return { phrase, xpubs, hotOn: ({ network }) => addressDeriver(xpubs)(network === 'TRON' ? 'tron' : 'evm', 0) };
}

export const newAddress = ({ network }) =>
  (network === 'TRON' ? tronAddressIn : evmAddressIn)(randomBytes(20).toString('hex'));

export function configFile(content) {
  const file = join(scratchFolder(), 'tillgate.yaml');
  writeFileSync(file, typeof content === 'object' && !Buffer.isBuffer(content) ? stringify(content) : content);
  return file;
}

/** One chain for the tests of a file. The object is filled in before they run. */
export function useChain(start) {
  const chain = {};
  beforeAll(async () => Object.assign(chain, await start()) && undefined);
  afterAll(() => chain.stop?.());
  return chain;
}

/** A proxy in front of the node. While `fault.intercept` is set, it gets each request as `{method, params, pass, response}`. */
export async function faultyNode(chain) {
  const fault = { intercept: undefined };
  fault.url = await startProxy(chain.url, async ({ request, body, response, pass }) => {
    const { method = request.url.split('/').at(-1), params } = JSON.parse(body);
    const reply = await fault.intercept?.({ method, params, pass, request, response });
    if (response.destroyed) return undefined;
    return reply === undefined ? pass() : reply.status ? reply : { status: 200, body: JSON.stringify(reply) };
  });
  return fault;
}

/** What the tests do to any gateway, sandbox or live, on one network. */
export function driver(running, chain) {
  const { network } = chain;
  const step = async (...workers) => {
    for (const worker of workers) await running.gateway.workers.catchUp(`${worker} ${network}`);
  };
  /** Lets the chain and the workers run until all that is under way has its confirmations. */
  async function settle(rounds = 1) {
    for (let round = 0; round < rounds; round++) {
      await step('scan', 'settle', 'send', 'sweep');
      await chain.mine(3);
      await step('scan', 'settle', 'check balances');
    }
  }
  return {
    ...running,
    step,
    settle,
    custody: async () =>
      (await running.probe.operator.operator.custody.list()).find((each) => each.network === network),
    reconcile: (finding) => running.probe.operator.operator.custody.reconcile({ network, transactions: [finding] }),
    /** A merchant with a deposit address, which is paid `funds` if they are given. */
    async merchant(currency, funds) {
      const pair = { currency, network };
      const merchant = await running.probe.merchant({ pair });
      const { id, address } = await merchant.client.depositAddresses.create(pair);
      if (funds) {
        await chain.pay(currency, address, funds);
        await chain.mine(3);
        await step('scan');
      }
      return {
        ...merchant,
        address,
        deposits: async () => (await merchant.client.depositAddresses.get(id)).recent_deposits,
        async withdraw(amount, to_address = newAddress(chain), more = {}) {
          const made = await merchant.client.withdrawals.create({ ...pair, to_address, amount, ...more }, ASYNC);
          return {
            ...made,
            read: () => merchant.client.withdrawals.get(made.id),
            received: () => chain.balanceOf(currency, to_address),
          };
        },
      };
    },
  };
}

/** `funds` are put in the hot wallet before the gateway starts. Nothing is swept unless `sweeps` is set. */
export async function liveGateway(
  chain,
  { wallet = newWallet(), funds = {}, section = {}, sweeps = false, config = {}, ...options } = {},
) {
  const hot = wallet.hotOn(chain);
  for (const [currency, amount] of Object.entries(funds)) await chain.pay(currency, hot, amount);
  await chain.mine(2);
  const never = sweeps ? {} : { sweep_min: 1e12 };
  const tokens = Object.fromEntries(
    Object.entries(chain.section.tokens).map(([name, token]) => [name, { ...token, ...never, withdrawal_fee: 1 }]),
  );
  const running = await testGateway({
    mode: 'live',
    areWorkersStepped: true,
    config: configFile({
      networks: { [chain.network]: { ...chain.section, coin: never, tokens, ...section } },
      ...config,
    }),
    environment: { TILLGATE_MNEMONIC: wallet.phrase },
    ...options,
  });
  onTestFinished(running.stop);
  const live = { ...driver(running, chain), hot, wallet };
  // Signing waits for the blocks that were there at the start, and on TRON those are not final yet.
  await live.step('send');
  await chain.mine(2);
  await live.step('scan');
  return live;
}
