import type { Command } from 'commander';

export function addForecast(program: Command): void {
  void program;
}
