export const roundRoutes = {};
