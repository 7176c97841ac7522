const en = {};

const ja: typeof en = {};

export const undoWords = { en, ja };
