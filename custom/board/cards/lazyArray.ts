/** An array whose items are made when they are first read, by whatever method. */
export function lazyArray<Item>(length: number, make: (index: number) => Item): Item[] {
  const unmade = Symbol();
  const fill = (items: unknown[], key: string | symbol): void => {
    if (Reflect.get(items, key) === unmade) items[Number(key)] = make(Number(key));
  };
  return new Proxy(Array(length).fill(unmade), {
    get(items, key) {
      // An app that waits for all items asks with these. They would make only one more each time.
      if (key === "every" || key === "some") for (const index of Object.keys(items)) fill(items, index);
      fill(items, key);
      return Reflect.get(items, key);
    },
    // `Object.freeze` asks for these, after which an item could no longer be put in.
    getOwnPropertyDescriptor(items, key) {
      fill(items, key);
      return Reflect.getOwnPropertyDescriptor(items, key);
    },
  });
}
