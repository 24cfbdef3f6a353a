import type { Command } from 'commander';

export function init(_program: Command): void {}
