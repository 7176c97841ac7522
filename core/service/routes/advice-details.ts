export const adviceDetailRoutes = {};
