// The compute process under Electron. core/cli/compute-entry.ts is its twin under Node.
import { carryOut } from '../core/compute/worker.ts';

const { parentPort } = process;

parentPort.on(
  'message',
  ({ data }) => void carryOut(data, (reply) => parentPort.postMessage(reply)),
);

// A utility process would only warn, and leave its job waiting for ever.
process.on('unhandledRejection', (error) => {
  console.error(error);
  process.exit(1);
});
