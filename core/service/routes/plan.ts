export const planRoutes = {};
