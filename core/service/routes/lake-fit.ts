export const lakeFitRoutes = {};
