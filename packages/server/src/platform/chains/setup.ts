// What `tillgate init` and `tillgate doctor` need. None of it touches a database.
import { type LiveRail, NodeUnavailable } from '@tillgate/rails/chain';
import { formatUnits } from '../ledger/index.ts';
import { readConfig } from '../runtime/config.ts';
import { StartupError } from '../runtime/startup-error.ts';
import { openRails } from './live.ts';
import { readNetworks } from './networks.ts';
import { NO_WALLET, readWallet, refusePublishedWallet } from './wallet.ts';

export { sealWallet } from './wallet-file.ts';

export interface Checkup {
  result: 'ok' | 'warning' | 'problem';
  subject: string;
  message: string;
}

async function checkBalances({ network, assets, hotWallet, balanceOf }: LiveRail): Promise<Checkup[]> {
  const checkups: Checkup[] = [];
  for (const { currency, contract, decimals, withdrawalFee } of assets) {
    const balance = (await balanceOf?.(hotWallet, currency)) ?? 0n;
    const message = `The hot wallet ${hotWallet} holds ${formatUnits(balance, decimals)} ${currency}`;
    const subject = `${network} balance`;
    if (contract || balance > withdrawalFee) checkups.push({ result: 'ok', subject, message });
    else
      checkups.push({
        result: 'warning',
        subject,
        message: `${message}. Send it some, or sweeps and withdrawals will wait for their fees`,
      });
  }
  return checkups;
}

/** Checks the config's networks and wallet as a worker would find them, and each node. */
export async function examineSetup(file: string, environment: Record<string, string | undefined>): Promise<Checkup[]> {
  const checkups: Checkup[] = [];
  try {
    const config = readConfig(file, environment);
    const plans = readNetworks(config);
    const { accountKeys, seed } = readWallet(config, { environment, role: 'worker' });
    if (plans.length === 0)
      return [{ result: 'warning', subject: 'config', message: `${file} names no networks, so no crypto is served` }];
    if (!accountKeys) throw new StartupError(NO_WALLET);
    refusePublishedWallet(accountKeys, plans);
    const watchOnly =
      'There is no signing key, so nothing can be sent. Set TILLGATE_WALLET_PASSWORD or TILLGATE_MNEMONIC';
    checkups.push(
      seed
        ? { result: 'ok', subject: 'key', message: 'The wallet can sign' }
        : { result: 'warning', subject: 'key', message: watchOnly },
    );

    for (const rail of await openRails(plans, accountKeys, seed, async () => seed !== undefined)) {
      const subject = `${rail.network} nodes`;
      const defects = await rail.inspect();
      for (const { key, message } of defects)
        checkups.push({
          result: 'problem',
          subject,
          message: config.mistake(['networks', rail.network, ...key], message).message,
        });
      if (defects.length > 0) continue;
      checkups.push({
        result: 'ok',
        subject,
        message: 'Each answers, is on the right chain, and agrees about the tokens',
      });
      checkups.push(...(await checkBalances(rail)));
    }
  } catch (error) {
    if (!(error instanceof StartupError || error instanceof NodeUnavailable)) throw error;
    checkups.push({
      result: 'problem',
      subject: error instanceof StartupError ? 'config' : 'nodes',
      message: error.message,
    });
  }
  return checkups;
}
