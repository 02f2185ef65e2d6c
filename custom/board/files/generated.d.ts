// build/spellings.mjs makes this module from the names of towns.
declare module "#generated/spellings" {
  /** By code page: how often each pair of characters with an accented letter occurs, and the sum of these counts. */
  const spellings: Record<string, { pairs: Record<string, number | undefined>; total: number }>;
  export default spellings;
}
