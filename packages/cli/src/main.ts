import { Command, CommanderError } from 'commander';
import { commands } from './commands/index.ts';
import { dropUnsetVariables } from './environment.ts';
import { report, USAGE_ERROR } from './output.ts';
import { useProxies } from './proxy.ts';

dropUnsetVariables(process.env);

const program = new Command('tillgate')
  .description('A self-hosted, contract-first payment gateway.')
  .version('0.1.0')
  .addHelpText(
    'after',
    '\nExit codes: 0 done; 1 refused, or a check failed; 2 wrong usage; 3 the gateway could not be reached.',
  )
  .hook('preAction', useProxies)
  .exitOverride();
for (const register of commands) register(program);

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || report(error));

await program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : USAGE_ERROR;
  else report(error);
});
