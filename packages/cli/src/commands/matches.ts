import type { Command } from 'commander';

export function matches(_program: Command): void {}
