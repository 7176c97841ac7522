import type { Problem } from '../records/refusal.ts';
import type { TaskName } from './tasks.ts';

export interface Order {
  task: TaskName;
  input: unknown;
}

export type Reply =
  | { kind: 'progress'; share: number }
  | { kind: 'done'; output: unknown }
  | { kind: 'refused'; problem: Problem }
  | { kind: 'crashed'; stack: string };

/** A compute process, as each host provides it. */
export interface ComputeProcess {
  send(order: Order): void;
  kill(): void;
}

export type StartCompute = (listeners: {
  onReply(reply: Reply): void;
  /** On every exit, whatever its code. */
  onExit(): void;
}) => ComputeProcess;
