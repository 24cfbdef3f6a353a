// What `tillgate doctor` checks beyond the chains: the config's other sections, read as at start. Nobody is called.
import { readProviders } from './features/energy/index.ts';
import { readLiveRails } from './features/payments/index.ts';
import { type Config, readConfig } from './platform/runtime/config.ts';
import { StartupError } from './platform/runtime/startup-error.ts';

const READERS: ((config: Config) => unknown)[] = [readProviders, readLiveRails];

export const sectionMistakes = (file: string, environment: Record<string, string | undefined>): string[] =>
  READERS.flatMap((read) => {
    try {
      read(readConfig(file, environment));
      return [];
    } catch (error) {
      if (error instanceof StartupError) return [error.message];
      throw error;
    }
  });
