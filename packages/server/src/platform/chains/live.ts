import { type AccountKeys, addressDeriver, keyDeriver, type LiveRail } from '@tillgate/rails/chain';
import * as store from '../../../generated/chains.ts';
import type { Base } from '../base.ts';
import { required } from '../runtime/required.ts';
import { StartupError } from '../runtime/startup-error.ts';
import type { OpenRails } from './chains.ts';
import { type NetworkPlan, readNetworks } from './networks.ts';
import { isSameWallet, NO_WALLET, readWallet, refusePublishedWallet, type Wallet } from './wallet.ts';

const CAN_SIGN_CACHE_MS = 1000;

export function openRails(
  plans: NetworkPlan[],
  accountKeys: AccountKeys,
  seed: Wallet['seed'],
  canSign: LiveRail['canSign'],
): Promise<LiveRail[]> {
  const derive = addressDeriver(
    accountKeys,
    plans.map(({ rules }) => rules),
  );
  return Promise.all(
    plans.map(({ rules, open }) =>
      open({ hotWallet: derive(rules.family, 0), keyAt: seed && keyDeriver(seed, rules), canSign }),
    ),
  );
}

/** Stamps a new database with its wallet, and refuses another, which could not spend what the stored addresses hold. */
async function stampWallet(
  { database, options }: Pick<Base, 'database' | 'options'>,
  accountKeys: AccountKeys,
  seed: Wallet['seed'],
): Promise<void> {
  await store.stampWallet(database.query, { accountKeys: JSON.stringify(accountKeys) });
  if (!isSameWallet(required(await storedKeys(database)), accountKeys))
    throw new StartupError('This database was made with another wallet. Give it that one, or use another database.');
  if (options.role !== 'api') await store.noteCanSign(database.query, { canSign: seed !== undefined });
}

async function storedKeys(database: Base['database']): Promise<AccountKeys | undefined> {
  return (await store.readWallet(database.query))?.account_keys;
}

/** An instance that only serves requests goes by the worker that started last, and until one has, by its own set-up. */
function canSignReader(
  { database, options }: Pick<Base, 'database' | 'options'>,
  { wouldSign }: Wallet,
): LiveRail['canSign'] {
  if (options.role !== 'api') return async () => wouldSign;
  let cached: { atMs: number; answer: Promise<boolean> } | undefined;
  return () => {
    if (!cached || performance.now() - cached.atMs > CAN_SIGN_CACHE_MS) {
      const wallet = store.readWallet(database.query);
      cached = { atMs: performance.now(), answer: wallet.then((row) => row?.can_sign ?? wouldSign) };
    }
    return cached.answer;
  };
}

/** A wrong node stops the start. A silent one does so only if the network has no other and has never been read. */
async function inspect(
  { config, database, log }: Pick<Base, 'config' | 'database' | 'log'>,
  rail: LiveRail,
  nodeCount: number,
): Promise<void> {
  const defects = await rail.inspect();
  const isNew = (await store.readScannedBlocks(database.query, { network: rail.network, limit: 1 })).length === 0;
  const isCutOff = defects.filter(({ isOutage }) => isOutage).length === nodeCount;
  for (const { key, message, isOutage } of defects) {
    const mistake = config.mistake(['networks', rail.network, ...key], message);
    if (!isOutage || (isNew && isCutOff)) throw mistake;
    log.warn({ network: rail.network }, mistake.message);
  }
}

export async function openLiveChains(base: Base): Promise<OpenRails> {
  const plans = readNetworks(base.config);
  const wallet = readWallet(base.config, base.options);
  if (plans.length === 0) {
    return {
      rails: [],
      deriveAddress() {
        throw new Error('This gateway has no networks');
      },
    };
  }
  const accountKeys = wallet.accountKeys ?? (await storedKeys(base.database));
  if (!accountKeys) throw new StartupError(NO_WALLET);
  refusePublishedWallet(accountKeys, plans);
  const rails = await openRails(plans, accountKeys, wallet.seed, canSignReader(base, wallet));
  await Promise.all(rails.map((rail, place) => inspect(base, rail, required(plans[place]).nodeCount)));
  await stampWallet(base, accountKeys, wallet.seed);
  if (!wallet.wouldSign && base.options.role !== 'api')
    base.log.warn('there is no signing key, so the gateway is watch-only: it takes deposits and sends nothing');
  return { rails, deriveAddress: addressDeriver(accountKeys, rails) };
}
