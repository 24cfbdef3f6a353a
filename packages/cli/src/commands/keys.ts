import type { Schemas } from '@tillgate/client';
import type { Command } from 'commander';
import { commaList, type OperatorFlags, operatorClient, operatorCommand, wholeNumber } from '../options.ts';
import { printRecord, printTable } from '../output.ts';

type Settings = Schemas['KeySettings'];

interface CreateFlags extends OperatorFlags, Pick<Settings, 'name' | 'scopes'> {
  ipWhitelist?: string[];
  rateLimitPerMin?: number;
  errorProfile?: Settings['error_profile'];
  requireSignature?: boolean;
  expiresAt?: string;
}

export function keys(program: Command): void {
  const group = program.command('keys').description("Make, list, rotate and revoke merchants' keys");

  operatorCommand(group, 'list <merchant-id>', "List a merchant's keys").action((id: string, flags: OperatorFlags) =>
    printTable(flags, operatorClient(flags).operator.keys.list(id, { order: 'asc', limit: 200 }), [
      'id',
      'name',
      'status',
      'rate_limit_per_min',
      'expires_at',
      'created_by',
    ]),
  );

  operatorCommand(group, 'create <merchant-id>', 'Make a key; its secret is shown once')
    .option('--name <name>', 'a label for people')
    .option('--scopes <list>', 'such as wallet:read,withdrawals:write; all by default', commaList)
    .option('--ip-whitelist <list>', 'addresses and CIDR ranges', commaList)
    .option('--rate-limit-per-min <number>', '100 by default', wholeNumber())
    .option('--error-profile <name>', "the shape of the key's errors")
    .option('--require-signature', 'refuse the secret as a bearer credential')
    .option('--expires-at <time>', 'such as 2030-01-01T00:00:00Z')
    .action(async (id: string, flags: CreateFlags) => {
      const key = await operatorClient(flags).operator.keys.create(id, {
        name: flags.name,
        scopes: flags.scopes,
        ip_whitelist: flags.ipWhitelist,
        rate_limit_per_min: flags.rateLimitPerMin,
        error_profile: flags.errorProfile,
        require_signature: flags.requireSignature,
        expires_at: flags.expiresAt,
      });
      printRecord(flags, key);
    });

  operatorCommand(group, 'rotate <key-id>', "Change a key's secret")
    .option('--grace-seconds <number>', 'how long the old secret goes on working', wholeNumber(), 0)
    .action(async (id: string, flags: OperatorFlags & { graceSeconds: number }) =>
      printRecord(flags, await operatorClient(flags).operator.keys.rotate(id, { grace_seconds: flags.graceSeconds })),
    );

  operatorCommand(group, 'revoke <key-id>', 'End a key for good').action(async (id: string, flags: OperatorFlags) =>
    printRecord(flags, await operatorClient(flags).operator.keys.revoke(id)),
  );
}
