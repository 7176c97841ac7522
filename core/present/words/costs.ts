const en = {};

const ja: typeof en = {};

export const costWords = { en, ja };
