// Two live instances on anvil: plays the stories among the faults, lets the gateway come to rest, and judges it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createProbe, type Probe, until } from '@tillgate/conformance';
import { accountKeysOf, addressDeriver, newPhrase, seedOfPhrase } from '@tillgate/rails/chain';
import { findInstallation } from '@tillgate/server';
import { createDice, type Dice } from '../dice.ts';
import { fleetProblems, startFleet } from '../fleet.ts';
import type { Shop } from '../model.ts';
import { startPrimary } from '../postgres.ts';
import { FEE_BPS } from '../story.ts';
import { count, strike, type Tally } from '../strikes.ts';
import { PERSISTENT } from '../town.ts';
import type { Report } from '../trial.ts';
import { BLOCK_MS, type Chain, CONFIRMATIONS, DECIMALS, NETWORK, startChain } from './chain.ts';
import { createModel, type Requests, units, WITHDRAWAL_FEES } from './model.ts';
import { type NodeProxy, openNodeProxy } from './node-proxy.ts';
import { openingFunds, type Stage, type Story, stories } from './stories.ts';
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

/** The clients and the chain go on until `trouble` has ended and every story has been played. */
async function play(
  seed: number,
  stageFor: (name: string, dice: Dice) => Stage,
  chain: Chain,
  trouble: Promise<void>,
  { tally, problems }: Report,
): Promise<void> {
  const named = Object.entries(stories);
  let isOver = false;

  async function client(first: number): Promise<void> {
    for (let turn = first; !isOver || turn < named.length; turn += CLIENTS) {
      const [name, story] = named[turn % named.length] as [string, Story];
      const dice = createDice(`${seed} story ${turn}`);
      await sleep(dice.between(0, 2000));
      await story(stageFor(name, dice)).then(
        () => count(tally, `story: ${name}`),
        (error) => problems.push(`${name}, turn ${turn}: ${error.code ?? ''} ${error.message}`),
      );
    }
  }

  async function miner(): Promise<void> {
    for (let turn = 0; !isOver; turn++) {
      const dice = createDice(`${seed} miner ${turn}`);
      for (let blocks = dice.between(0, 12); blocks > 0; blocks--) await chain.mine().then(() => sleep(BLOCK_MS));
      await chain.reorganise(dice);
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
    const node = await openNodeProxy(chain, createDice(`${seed} node`), tally);
    cleanups.push(node.close);
    const postgres = await startPrimary(findInstallation({ postgresBin: binFolder }), join(folder, 'postgres'));
    cleanups.push(postgres.kill);
    const phrase = newPhrase();
    const hotWallet = addressDeriver(accountKeysOf(seedOfPhrase(phrase) as Uint8Array))('evm', 0).toLowerCase();
    chain.pay({ to: hotWallet, value: GAS_MONEY });
    await chain.mine(CONFIRMATIONS + 1);
    const flags = { mode: 'live', config: writeConfig(folder, chain, node) };
    const fleet = await startFleet(folder, postgres.port, { flags, env: { TILLGATE_MNEMONIC: phrase } });
    cleanups.push(fleet.close);

    const probe = createProbe({ url: fleet.proxy.url, operatorToken: fleet.operatorToken });
    const operator = probe.clientFor(fleet.operatorToken, PERSISTENT);
    const shops = await Promise.all(Array.from({ length: SHOPS }, () => openShop({ ...probe, operator })));
    const requests: Requests = { addresses: new Map(), invoices: [], withdrawals: [], payouts: [] };
    const subject = { operator, shops, hotWallet, requests, model: createModel(chain, hotWallet, requests) };
    let serials = 0;
    const stageFor = (name: string, dice: Dice, shop = dice.pick(shops)): Stage => {
      const other = dice.pick(shops.filter((each) => each !== shop));
      return { name, dice, shop, other, chain, node, requests, serial: () => ++serials };
    };
    for (const shop of shops) await openingFunds(stageFor('opening funds', createDice(`${seed} opening`), shop));
    await confirmAll(chain, subject);

    node.losesReplies = true;
    await play(seed, stageFor, chain, strike(fleet, postgres, createDice(`${seed} strikes`), kills, tally), {
      tally,
      problems,
    });
    node.losesReplies = false;

    const verdict = await judgeAtRest(chain, subject);
    if (fleet.proxy.lostReplies > 0) tally.set('reply to a client lost', fleet.proxy.lostReplies);
    return {
      tally: new Map([...tally, ...verdict.tally]),
      problems: [...problems, ...verdict.problems, ...fleetProblems(fleet, probe)],
    };
  } finally {
    for (const cleanup of cleanups.toReversed()) await cleanup();
  }
}
