const en = {};

const ja: typeof en = {};

export const stationWords = { en, ja };
