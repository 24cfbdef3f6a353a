import type { Command } from 'commander';
import { type OperatorFlags, operatorClient, operatorCommand } from '../options.ts';
import { printRecord, printTable } from '../output.ts';

export function offers(program: Command): void {
  const group = program.command('offers').description("List and cancel merchants' offers");

  operatorCommand(group, 'list <merchant-id>', "List a merchant's open offers").action(
    (id: string, flags: OperatorFlags) =>
      printTable(flags, operatorClient(flags).operator.offers.list(id, { order: 'asc', limit: 200 }), [
        'id',
        'currency',
        'network',
        'remaining',
        'reserved',
        'fiat_currency',
        'rate',
        'created_at',
      ]),
  );

  operatorCommand(group, 'cancel <offer-id>', 'Cancel an offer, and give what remains back to its merchant').action(
    async (id: string, flags: OperatorFlags) =>
      printRecord(flags, await operatorClient(flags).operator.offers.cancel(id)),
  );
}
