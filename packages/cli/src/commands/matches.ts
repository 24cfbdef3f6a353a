import { Argument, type Command } from 'commander';
import { type OperatorFlags, operatorClient, operatorCommand } from '../options.ts';
import { printRecord, printTable } from '../output.ts';

const OUTCOMES = ['completed', 'cancelled'] as const;

export function matches(program: Command): void {
  const group = program.command('matches').description('Decide matched payments whose two sides do not agree');

  operatorCommand(group, 'list', 'List the payments that are marked paid and not yet confirmed')
    .option('--merchant <merchant-id>', 'only those that this merchant asked for')
    .action((flags: OperatorFlags & { merchant?: string }) =>
      printTable(
        flags,
        operatorClient(flags).operator.matchedPayments.list({ order: 'asc', limit: 200, merchant_id: flags.merchant }),
        [
          'id',
          'merchant_id',
          'counterparty_id',
          'fiat_amount',
          'fiat_currency',
          'amount',
          'currency',
          'network',
          'paid_at',
          'disputed_at',
        ],
      ),
    );

  operatorCommand(group, 'resolve <payment-id>', 'End a payment, or complete one that expired')
    .addArgument(
      new Argument('<outcome>', 'completed gives the escrow to the merchant, cancelled back to the offer').choices(
        OUTCOMES,
      ),
    )
    .option('--reason <text>', 'shown to both sides')
    .action(async (id: string, outcome: (typeof OUTCOMES)[number], flags: OperatorFlags & { reason?: string }) =>
      printRecord(
        flags,
        await operatorClient(flags).operator.matchedPayments.resolve(id, { outcome, reason: flags.reason }),
      ),
    );

  operatorCommand(group, 'cancel-all <merchant-id>', 'Cancel every open payment that a merchant asked for')
    .option('--reason <text>', 'shown to both sides')
    .action(async (id: string, flags: OperatorFlags & { reason?: string }) => {
      const { matchedPayments } = operatorClient(flags).operator;
      let cancelled = 0;
      for (let hasMore = true; hasMore; ) {
        const reply = await matchedPayments.cancelAll(id, { reason: flags.reason });
        cancelled += reply.cancelled;
        hasMore = reply.has_more;
      }
      printRecord(flags, { cancelled });
    });
}
