const en = {};

const ja: typeof en = {};

export const lakeFitWords = { en, ja };
