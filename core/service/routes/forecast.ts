export const forecastRoutes = {};
