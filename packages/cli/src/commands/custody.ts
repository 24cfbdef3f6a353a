import type { Schemas } from '@tillgate/client';
import type { Command } from 'commander';
import { type OperatorFlags, operatorClient, operatorCommand } from '../options.ts';
import { printRecord, printTable } from '../output.ts';

interface ReconcileFlags extends OperatorFlags {
  withdrawal?: string;
  merchant?: string;
  paysNoWithdrawal?: boolean;
  note?: string;
}

export function custody(program: Command): void {
  const group = program.command('custody').description("See the gateway's own wallets, and lift a halt on signing");

  function listing<Row extends object>(
    name: string,
    description: string,
    rowsOf: (custody: Schemas['Custody']) => Row[],
    columns: (keyof Row & string)[],
  ): void {
    operatorCommand(group, name, description).action(async (flags: OperatorFlags) => {
      const networks = await operatorClient(flags).operator.custody.list();
      const rows = networks.flatMap((each) => rowsOf(each).map((row) => ({ network: each.network, ...row })));
      await printTable(flags, rows, ['network', ...columns]);
    });
  }

  listing('status', 'Show each hot wallet, and how far its chain has been read', (each) => [each], [
    'hot_wallet',
    'can_sign',
    'scanned_height',
    'head_height',
    'halt_reason',
  ]);
  listing('balances', 'Show what each hot wallet holds and owes', (each) => each.assets, [
    'currency',
    'hot_balance',
    'unswept',
    'waiting_withdrawals',
    'network_fees',
  ]);
  listing('sweeps', 'List the sweeps that wait, and why', (each) => each.waiting_sweeps, [
    'address',
    'currency',
    'amount',
    'reason',
  ]);
  listing('unknown', 'List the transactions that halt signing', (each) => each.unknown_transactions, [
    'tx_hash',
    'from_address',
    'transfers',
    'matching_withdrawal_ids',
  ]);

  operatorCommand(
    group,
    'reconcile <network> <tx-hash>',
    "Say what an unknown transaction was; with no flag, it is the operator's own",
  )
    .option('--withdrawal <id>', 'it paid this withdrawal, which is then confirmed')
    .option('--merchant <id>', 'it paid a withdrawal that the database has lost; debit this merchant')
    .option('--pays-no-withdrawal', 'it paid none of the withdrawals that match it')
    .option('--note <text>', "kept with the operator's actions")
    .action(async (network: string, tx_hash: string, flags: ReconcileFlags) => {
      const finding = {
        tx_hash,
        withdrawal_id: flags.withdrawal,
        merchant_id: flags.merchant,
        pays_no_withdrawal: flags.paysNoWithdrawal,
      };
      printRecord(
        flags,
        await operatorClient(flags).operator.custody.reconcile({ network, transactions: [finding], note: flags.note }),
      );
    });
}
