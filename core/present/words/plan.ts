const en = {};

const ja: typeof en = {};

export const planWords = { en, ja };
