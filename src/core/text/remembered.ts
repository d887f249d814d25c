const MOST_REMEMBERED = 500;

/** Makes each value once. Documents invent keys, such as delimiters, so the memory is bounded. */
export function remembered<Made>(make: (key: string) => Made): (key: string) => Made {
  const memory = new Map<string, Made>();
  return (key) => {
    let made = memory.get(key);
    if (made === undefined) {
      if (memory.size === MOST_REMEMBERED) memory.clear();
      memory.set(key, (made = make(key)));
    }
    return made;
  };
}
