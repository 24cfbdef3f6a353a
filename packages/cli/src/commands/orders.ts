import { Argument, type Command } from 'commander';
import { type OperatorFlags, operatorClient, operatorCommand, wholeNumber } from '../options.ts';
import { printRecord, printTable } from '../output.ts';

const OUTCOMES = ['filled', 'failed'] as const;
type ResolveFlags = OperatorFlags & { delivered?: number; reason?: string };

export function orders(program: Command): void {
  const group = program.command('orders').description('End energy orders whose outcome stays unknown');

  operatorCommand(group, 'list', 'List the orders that await a provider').action((flags: OperatorFlags) =>
    printTable(flags, operatorClient(flags).operator.orders.list({ order: 'asc', limit: 200 }), [
      'id',
      'merchant_id',
      'provider',
      'provider_reference',
      'amount',
      'target_address',
      'created_at',
    ]),
  );

  operatorCommand(group, 'resolve <order-id>', "End an order as the provider's own records show it")
    .addArgument(
      new Argument('<outcome>', 'filled charges the quoted price, failed gives the hold back').choices(OUTCOMES),
    )
    .option('--delivered <energy>', 'if only a part was delivered', wholeNumber())
    .option('--reason <text>', 'shown to the merchant if the order fails')
    .action(async (id: string, outcome: (typeof OUTCOMES)[number], { delivered, reason, ...flags }: ResolveFlags) =>
      printRecord(
        flags,
        await operatorClient(flags).operator.orders.resolve(id, { outcome, amount_delivered: delivered, reason }),
      ),
    );
}
