import type { Command } from 'commander';

export function ach(_program: Command): void {}
