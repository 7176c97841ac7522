import type { Command } from 'commander';

export function addSettings(program: Command): void {
  void program;
}
