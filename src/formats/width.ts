/** The width w = σ√(2π) that other papers quote. */
export const WIDTH_PER_SIGMA = Math.sqrt(2 * Math.PI);

/** Marks the text of `sigma` as a width. */
export const WIDTH_PREFIX = /^\s*(?:w|width)\s*[=:] ?/i;
