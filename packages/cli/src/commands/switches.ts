import { type Command, InvalidArgumentError } from 'commander';
import { type OperatorFlags, operatorClient, operatorCommand } from '../options.ts';
import { printRecord } from '../output.ts';

type Flags = OperatorFlags & Partial<Record<'payoutsPaused' | 'refundsPaused' | 'maintenance', boolean>>;

function onOrOff(text: string): boolean {
  if (!/^(on|off|true|false)$/i.test(text)) throw new InvalidArgumentError('Say on or off.');
  return /^(on|true)$/i.test(text);
}

export function switches(program: Command): void {
  operatorCommand(program, 'switches', 'Show the switches, or change those that are given')
    .option('--payouts-paused <on|off>', 'stop all money from leaving', onOrOff)
    .option('--refunds-paused <on|off>', 'stop refunds', onOrOff)
    .option('--maintenance <on|off>', 'refuse every merchant request', onOrOff)
    .action(async (flags: Flags) => {
      const changes = {
        payouts_paused: flags.payoutsPaused,
        refunds_paused: flags.refundsPaused,
        maintenance: flags.maintenance,
      };
      const api = operatorClient(flags).operator.switches;
      printRecord(
        flags,
        await (Object.values(changes).some((value) => value !== undefined) ? api.update(changes) : api.get()),
      );
    });
}
