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

const RECENT = 32;

/** For a question about a line, which each of its neighbours asks again. */
export function rememberedBriefly<Value>(make: (line: string) => Value): (line: string) => Value {
  let [recent, earlier] = [new Map<string, Value>(), new Map<string, Value>()];
  return (line) => {
    let value = recent.get(line);
    if (value !== undefined) return value;
    value = earlier.get(line) ?? make(line);
    if (recent.size === RECENT) [recent, earlier] = [new Map(), recent];
    recent.set(line, value);
    return value;
  };
}
