import type { Command } from 'commander';

export function settlements(_program: Command): void {}
