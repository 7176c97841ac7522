// The compute process under Node. The shell has its own entry for Electron's utility process.
import type { Order } from '../compute/protocol.ts';
import { carryOut } from '../compute/worker.ts';

process.on('message', (order: Order) => void carryOut(order, (reply) => process.send?.(reply)));
// The parent is gone, so nobody is waiting for a reply.
process.on('disconnect', () => process.exit());
process.on('error', () => process.exit(1));
