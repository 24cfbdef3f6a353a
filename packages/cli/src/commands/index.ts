import type { Command } from 'commander';
import { approvals } from './approvals.ts';
import { audit } from './audit.ts';
import { call } from './call.ts';
import { keys } from './keys.ts';
import { merchants } from './merchants.ts';
import { serve } from './serve.ts';
import { switches } from './switches.ts';

export const commands: ((program: Command) => void)[] = [serve, merchants, keys, switches, approvals, audit, call];
