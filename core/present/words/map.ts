const en = {};

const ja: typeof en = {};

export const mapWords = { en, ja };
