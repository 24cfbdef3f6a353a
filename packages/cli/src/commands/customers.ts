import type { Command } from 'commander';

export function customers(_program: Command): void {}
