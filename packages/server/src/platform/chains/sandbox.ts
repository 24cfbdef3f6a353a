import { accountKeysOf, addressDeriver, knownNetworks, sandboxChain, seedOfPhrase } from '@tillgate/rails/chain';
import type { Base } from '../base.ts';
import { takeFault } from '../db/sandbox-faults.ts';
import { StartupError } from '../runtime/startup-error.ts';
import type { OpenRails } from './chains.ts';
import { sandboxStore } from './sandbox-store.ts';

/** Every known network. Addresses come from `TILLGATE_MNEMONIC`, or else from a seed that follows from the master key. */
export function openSandboxChains(base: Base): OpenRails {
  const phrase = base.options.environment.TILLGATE_MNEMONIC;
  const seed = phrase ? seedOfPhrase(phrase) : base.vault.derive('sandbox wallet');
  if (!seed) throw new StartupError('TILLGATE_MNEMONIC is not a valid English BIP-39 phrase.');
  const deriveAddress = addressDeriver(accountKeysOf(seed));
  const rails = Object.values(knownNetworks).map((known) =>
    sandboxChain(known, {
      store: sandboxStore(base.database, known.network),
      hotWallet: deriveAddress(known.rules.family, 0),
      takeFault: (fault) => takeFault(base, fault),
    }),
  );
  // An instance that takes requests signals its own workers. One that does not has only its polls.
  if (base.options.role === 'all') for (const rail of rails) rail.idlePollIntervalMs = 3000;
  return { rails, deriveAddress };
}
