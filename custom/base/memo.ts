/** Remembers the results of `make` by its arguments, which must be JSON. */
export function memo<Args extends unknown[], Result>(make: (...args: Args) => Result): (...args: Args) => Result {
  const results = new Map<string, Result>();
  return (...args) => {
    const key = JSON.stringify(args);
    let result = results.get(key);
    if (result === undefined) {
      // Enough for every zone at once, and bounded for a clock that runs for months.
      if (results.size > 4000) results.clear();
      results.set(key, (result = make(...args)));
    }
    return result;
  };
}
