import type { Command } from 'commander';
import { type OperatorFlags, operatorClient, operatorCommand } from '../options.ts';
import { printRecord, printTable } from '../output.ts';

export function approvals(program: Command): void {
  const group = program
    .command('approvals')
    .description("Decide on withdrawals that are over their merchant's threshold");

  operatorCommand(group, 'list', 'List the withdrawals that wait').action((flags: OperatorFlags) =>
    printTable(flags, operatorClient(flags).operator.approvals.list({ order: 'asc', limit: 200 }), [
      'id',
      'merchant_id',
      'amount',
      'currency',
      'network',
      'to_address',
      'source_id',
    ]),
  );

  operatorCommand(group, 'approve <withdrawal-id>', 'Let a withdrawal go, with the rest of its payout').action(
    async (id: string, flags: OperatorFlags) =>
      printRecord(flags, await operatorClient(flags).operator.withdrawals.approve(id)),
  );

  operatorCommand(
    group,
    'reject <withdrawal-id>',
    'Fail a withdrawal, with the rest of its payout, and give the hold back',
  )
    .option('--reason <text>', 'shown to the merchant')
    .action(async (id: string, flags: OperatorFlags & { reason?: string }) =>
      printRecord(flags, await operatorClient(flags).operator.withdrawals.reject(id, { reason: flags.reason })),
    );
}
