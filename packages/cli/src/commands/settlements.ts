import type { Command } from 'commander';
import { type OperatorFlags, operatorClient, operatorCommand, wholeNumber } from '../options.ts';
import { printRecord, printTable } from '../output.ts';

export function settlements(program: Command): void {
  const group = program.command('settlements').description("Record the dollars that you pay out to merchants' banks");

  operatorCommand(group, 'create <merchant-id>', "Take a bank transfer off the merchant's balance")
    .requiredOption('--cents <amount>', 'the amount, in cents', wholeNumber())
    .requiredOption('--reference <text>', "the bank transfer's reference")
    .action(async (id: string, { cents, reference, ...flags }: OperatorFlags & { cents: number; reference: string }) =>
      printRecord(flags, await operatorClient(flags).operator.settlements.create(id, { amount: cents, reference })),
    );

  operatorCommand(group, 'list <merchant-id>', "List a merchant's settlements").action(
    (id: string, flags: OperatorFlags) =>
      printTable(flags, operatorClient(flags).operator.settlements.list(id, { limit: 200 }), [
        'id',
        'amount',
        'reference',
        'created_at',
      ]),
  );
}
