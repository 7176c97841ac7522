import type { Command } from 'commander';

export function addStation(program: Command): void {
  void program;
}
