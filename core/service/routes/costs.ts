export const costRoutes = {};
