export const mergeRoutes = {};
