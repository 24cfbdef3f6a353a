import type { Command } from 'commander';

export function custody(_program: Command): void {}
