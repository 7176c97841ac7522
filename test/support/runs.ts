/** How many cases a property tries: few in the suite, and all in `npm run study -- properties`. */
export const runs = (quick, full) => (process.env.FULL_PROPERTIES ? full : quick);
