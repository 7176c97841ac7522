import type { Command } from 'commander';

export function addLog(program: Command): void {
  void program;
}
