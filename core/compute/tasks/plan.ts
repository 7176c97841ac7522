import type { WorkOrder } from '../../report/work-order.ts';

// Their libraries load on first use, so that the first advice does not wait for them.
export const planTasks = {
  readMap: async ({ bytes, stationNames }: { bytes: Uint8Array; stationNames: string[] }) =>
    (await import('../../exchange/geo/read-map-file.ts')).readMapFile(bytes, stationNames),

  workOrder: async (order: WorkOrder) =>
    (await import('../../report/work-order.ts')).renderWorkOrder(order),
};
