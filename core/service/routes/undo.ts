import { z } from 'zod';
import { field, route } from './route.ts';

const RECENT_EDITS = 50;

export const undoRoutes = {
  undo: route({ editId: z.number().int() }, ({ lake }, { editId }) => lake.history.undo(editId)),

  recentEdits: route({}, ({ lake }) => lake.history.recent(RECENT_EDITS)),

  rowHistory: route({ id: field.id }, ({ lake }, { id }) => lake.history.ofRow(id).reverse()),
};
