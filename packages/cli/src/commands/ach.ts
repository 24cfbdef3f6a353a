import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import type { Schemas } from '@tillgate/client';
import type { Command } from 'commander';
import { type OperatorFlags, operatorClient, operatorCommand } from '../options.ts';
import { printJson, printRecord, printTable, UsageError } from '../output.ts';

type ExportFlags = OperatorFlags & { output?: string };

const codeOf = (error: unknown): string => String((error as NodeJS.ErrnoException).code);

/** The file holds account numbers, so only its owner may read it. Another file is never written over. */
function save(flags: ExportFlags, { content, ...file }: Schemas['AchExport']): void {
  const path = flags.output ?? `${file.id}.ach`;
  if (content !== null && path === '-') return void process.stdout.write(content);
  try {
    if (content !== null) writeFileSync(path, content, { flag: 'wx', mode: 0o600 });
  } catch (error) {
    throw new Error(
      `Cannot write ${path} (${codeOf(error)}). The file is exported, and must be sent: get it with \`tillgate ach fetch ${file.id} --output <path>\`.`,
    );
  }
  if (content !== null || flags.json) printRecord(flags, { ...file, path: content && path });
  else (path === '-' ? console.error : console.log)('No entry can be sent now, so no file was exported.');
  if (content !== null && file.entries_waiting > 0)
    console.error(
      `${file.entries_waiting} entries still wait. Run \`tillgate ach export\` again for those that no control stops.`,
    );
}

function readReturnFile(path: string): Uint8Array {
  try {
    if (path === '-' || statSync(path).size > 0) return readFileSync(path === '-' ? 0 : path);
  } catch (error) {
    throw new UsageError(`Cannot read ${path} (${codeOf(error)}).`);
  }
  throw new UsageError(`${path} is empty.`);
}

function summaryOf(results: Schemas['AchReturn'][], isDryRun: boolean): string {
  const counts = new Map<string, number>();
  for (const { outcome } of results) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  const parts = [...counts].map(([outcome, count]) => `${count} ${outcome.replaceAll('_', ' ')}`);
  return `${parts.join(', ') || 'The file holds no returns'}.${isDryRun ? ' This was a dry run: nothing changed.' : ''}`;
}

const withOutput = (command: Command): Command =>
  command.option('-o, --output <path>', 'where to write it, or - for standard output (default: <file id>.ach)');

export function ach(program: Command): void {
  const group = program.command('ach').description("Exchange NACHA files with the operator's bank");
  const api = (flags: OperatorFlags) => operatorClient(flags).operator.ach;

  withOutput(operatorCommand(group, 'export', 'Cut a file of the debits and refund credits that wait')).action(
    async (flags: ExportFlags) => {
      if (flags.output && existsSync(flags.output))
        throw new UsageError(`${flags.output} exists. Choose another --output. No file was exported.`);
      save(flags, await api(flags).files.create());
    },
  );

  withOutput(operatorCommand(group, 'fetch <file-id>', 'Get a file again')).action(
    async (id: string, flags: ExportFlags) => save(flags, await api(flags).files.get(id)),
  );

  operatorCommand(group, 'files', 'List the files that have been exported').action((flags: OperatorFlags) =>
    printTable(flags, api(flags).files.list({ limit: 200 }), [
      'id',
      'effective_date',
      'entry_count',
      'debit_amount',
      'credit_amount',
    ]),
  );

  operatorCommand(group, 'import <file>', "Book the returns in a bank's file; - reads standard input")
    .option('--dry-run', 'say what would happen, and change nothing')
    .action(async (path: string, { dryRun = false, ...flags }: OperatorFlags & { dryRun?: boolean }) => {
      const results = await api(flags).returns.import(readReturnFile(path), { query: { dry_run: dryRun } });
      if (flags.json) return printJson(results);
      const rows = results.map((row) => ({ ...row, outcome: row.outcome.replaceAll('_', ' ') }));
      if (rows.length > 0)
        await printTable(flags, rows, ['original_trace', 'ach_return_code', 'amount', 'payment_id', 'outcome']);
      console.log(summaryOf(results, dryRun));
    });

  operatorCommand(group, 'flags', 'List the returns and notices that were recorded and not booked').action(
    (flags: OperatorFlags) =>
      printTable(flags, api(flags).flags.list({ limit: 200 }), [
        'id',
        'outcome',
        'ach_return_code',
        'amount',
        'payment_id',
        'original_trace',
      ]),
  );

  operatorCommand(group, 'book <flag-id>', 'Accept a late return, and take its money from the merchant').action(
    async (id: string, flags: OperatorFlags) => printRecord(flags, await api(flags).flags.book(id)),
  );

  operatorCommand(group, 'cancel-debits <merchant-id>', "Cancel a merchant's debits that are in no file yet").action(
    async (id: string, flags: OperatorFlags) => printRecord(flags, await api(flags).merchants.cancelDebits(id)),
  );

  operatorCommand(group, 'unbar <payment-id>', "Let a returned payment's bank account be debited again").action(
    async (id: string, flags: OperatorFlags) => printRecord(flags, await api(flags).payments.unbar(id)),
  );
}
