// Two live instances on anvil: plays the scenarios among the faults, lets the gateway come to rest, and judges it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createProbe, type Probe, until } from '@tillgate/conformance';
import { accountKeysOf, addressDeriver, newPhrase, seedOfPhrase } from '@tillgate/rails/chain';
import { findInstallation } from '@tillgate/server';
import { deploymentProblems, startDeployment } from '../deployment.ts';
import { count, injectFaults, type Tally } from '../fault-injector.ts';
import { PERSISTENT } from '../fixture.ts';
import type { Shop } from '../model.ts';
import { startPrimary } from '../postgres.ts';
import { createRandom, type Random } from '../random.ts';
import { FEE_BPS } from '../scenario.ts';
import type { Report } from '../trial.ts';
import { BLOCK_MS, type Chain, CONFIRMATIONS, DECIMALS, NETWORK, startChain } from './chain.ts';
import { createModel, type Requests, units, WITHDRAWAL_FEES } from './model.ts';
import { type NodeProxy, openNodeProxy } from './node-proxy.ts';
import { type Context, openingFunds, type Scenario, scenarios } from './scenarios.ts';
import { type Case, judge, SWEEP_MIN } from './verdict.ts';

const SHOPS = 3;
const CLIENTS = 4;
const GAS_MONEY = units('ETH', '1');
/** How long the gateway may go without getting nearer to rest. */
const PATIENCE_MS = 90_000;

function writeConfig(folder: string, { chainId, contracts }: Chain, node: NodeProxy): string {
  const token = { contract: contracts.token.address, decimals: DECIMALS.USDT };
  const section = {
    rpc_urls: [node.url],
    chain_id: chainId,
    confirmations: CONFIRMATIONS,
    poll_interval_ms: BLOCK_MS / 2,
    stuck_after_seconds: 1,
    coin: { withdrawal_fee: WITHDRAWAL_FEES.ETH, sweep_min: SWEEP_MIN },
    tokens: { USDT: { ...token, withdrawal_fee: WITHDRAWAL_FEES.USDT, sweep_min: SWEEP_MIN } },
  };
  const file = join(folder, 'tillgate.yaml');
  writeFileSync(file, JSON.stringify({ networks: { [NETWORK]: section } }));
  return file;
}

async function openShop({ operator, clientFor }: Probe): Promise<Shop> {
  const { id } = await operator.operator.merchants.create({ name: 'Chaos' });
  await operator.operator.merchants.update(id, { fee_bps: Number(FEE_BPS) });
  const key = await operator.operator.keys.create(id, { rate_limit_per_min: 10_000_000 });
  return { id, client: clientFor(key.secret, { ...PERSISTENT, sign: true }) };
}

/** Mines enough blocks to confirm all that is under way, and waits until the gateway has read them. */
async function confirmAll(chain: Chain, { operator }: Case): Promise<void> {
  await chain.mine(CONFIRMATIONS);
  const head = Number(await chain.rpc('eth_blockNumber'));
  const hasRead = async () => (await operator.operator.custody.list())[0]?.scanned_height === head;
  await until(hasRead, `the gateway to read block ${head}`, PATIENCE_MS);
}

async function isBusy({ operator, shops }: Case): Promise<boolean> {
  const balances = await Promise.all(shops.map(({ client }) => client.balances.list()));
  const [custody] = await operator.operator.custody.list();
  return custody?.waiting_sweeps.length !== 0 || balances.flat().some(({ held }) => Number(held) > 0);
}

/** Ends with two clean verdicts in a row, so that a late second credit shows, or once the problems stop getting fewer. */
async function judgeAtRest(chain: Chain, subject: Case): Promise<Report> {
  let fewest = { problems: Number.POSITIVE_INFINITY, atMs: 0 };
  for (let wasClean = false; ; await sleep(BLOCK_MS)) {
    // A verdict takes long, and the chain stands still for it, so the gateway first gets some blocks to finish in.
    for (let rounds = 0; rounds < 20 && (await isBusy(subject)); rounds++) await confirmAll(chain, subject);
    await confirmAll(chain, subject);
    const verdict = await judge(subject);
    const problems = verdict.problems.length;
    if (problems < fewest.problems) fewest = { problems, atMs: Date.now() };
    if (problems === 0 ? wasClean : Date.now() - fewest.atMs > PATIENCE_MS) return verdict;
    wasClean = problems === 0;
  }
}

/** The clients and the chain go on until `trouble` has ended and every scenario has been played. */
async function play(
  seed: number,
  stageFor: (name: string, random: Random) => Context,
  chain: Chain,
  trouble: Promise<void>,
  { tally, problems }: Report,
): Promise<void> {
  const named = Object.entries(scenarios);
  let isOver = false;

  async function client(first: number): Promise<void> {
    for (let turn = first; !isOver || turn < named.length; turn += CLIENTS) {
      const [name, scenario] = named[turn % named.length] as [string, Scenario];
      const random = createRandom(`${seed} scenario ${turn}`);
      await sleep(random.between(0, 2000));
      await scenario(stageFor(name, random)).then(
        () => count(tally, `scenario: ${name}`),
        (error) => problems.push(`${name}, turn ${turn}: ${error.code ?? ''} ${error.message}`),
      );
    }
  }

  async function miner(): Promise<void> {
    for (let turn = 0; !isOver; turn++) {
      const random = createRandom(`${seed} miner ${turn}`);
      for (let blocks = random.between(0, 12); blocks > 0; blocks--) await chain.mine().then(() => sleep(BLOCK_MS));
      await chain.reorganise(random);
      count(tally, 'reorganisation');
    }
  }

  await Promise.all([
    ...Array.from({ length: CLIENTS }, (_, first) => client(first)),
    miner(),
    trouble.finally(() => {
      isOver = true;
    }),
  ]);
}

export async function runLive(
  folder: string,
  { seed, kills, binFolder }: { seed: number; kills: number; binFolder?: string | undefined },
): Promise<Report> {
  const tally: Tally = new Map();
  const problems: string[] = [];
  const cleanups: (() => unknown)[] = [];
  try {
    const chain = await startChain();
    cleanups.push(chain.stop);
    const node = await openNodeProxy(chain, createRandom(`${seed} node`), tally);
    cleanups.push(node.close);
    const postgres = await startPrimary(findInstallation({ postgresBin: binFolder }), join(folder, 'postgres'));
    cleanups.push(postgres.kill);
    const phrase = newPhrase();
    const hotWallet = addressDeriver(accountKeysOf(seedOfPhrase(phrase) as Uint8Array))('evm', 0).toLowerCase();
    chain.pay({ to: hotWallet, value: GAS_MONEY });
    await chain.mine(CONFIRMATIONS + 1);
    const flags = { mode: 'live', config: writeConfig(folder, chain, node) };
    const deployment = await startDeployment(folder, postgres.port, { flags, env: { TILLGATE_MNEMONIC: phrase } });
    cleanups.push(deployment.close);

    const probe = createProbe({ url: deployment.proxy.url, operatorToken: deployment.operatorToken });
    const operator = probe.clientFor(deployment.operatorToken, PERSISTENT);
    const shops = await Promise.all(Array.from({ length: SHOPS }, () => openShop({ ...probe, operator })));
    const requests: Requests = { addresses: new Map(), invoices: [], withdrawals: [], payouts: [] };
    const subject = { operator, shops, hotWallet, requests, model: createModel(chain, hotWallet, requests) };
    let serials = 0;
    const stageFor = (name: string, random: Random, shop = random.pick(shops)): Context => {
      const other = random.pick(shops.filter((each) => each !== shop));
      return { name, random, shop, other, chain, node, requests, serial: () => ++serials };
    };
    for (const shop of shops) await openingFunds(stageFor('opening funds', createRandom(`${seed} opening`), shop));
    await confirmAll(chain, subject);

    node.losesReplies = true;
    await play(
      seed,
      stageFor,
      chain,
      injectFaults(deployment, postgres, createRandom(`${seed} faults`), kills, tally),
      {
        tally,
        problems,
      },
    );
    node.losesReplies = false;

    const verdict = await judgeAtRest(chain, subject);
    if (deployment.proxy.lostReplies > 0) tally.set('reply to a client lost', deployment.proxy.lostReplies);
    return {
      tally: new Map([...tally, ...verdict.tally]),
      problems: [...problems, ...verdict.problems, ...deploymentProblems(deployment, probe)],
    };
  } finally {
    for (const cleanup of cleanups.toReversed()) await cleanup();
  }
}
