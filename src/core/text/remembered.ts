const MOST_REMEMBERED = 500;

/** Makes each value once. Documents invent keys, such as delimiters, so the memory is bounded. */
export function remembered<Made>(
  make: (key: string) => Made,
  most: number = MOST_REMEMBERED,
): (key: string) => Made {
  const memory = new Map<string, Made>();
  return (key) => {
    let made = memory.get(key);
    if (made === undefined) {
      if (memory.size === most) memory.clear();
      memory.set(key, (made = make(key)));
    }
    return made;
  };
}

/** Longer ones seldom recur, and as slices they would keep their whole text in memory. */
const LONGEST_WORD = 12;

export function rememberedIfShort<Made>(
  make: (word: string) => Made,
  most?: number,
): (word: string) => Made {
  const recall = remembered(make, most);
  return (word) => (word.length > LONGEST_WORD ? make(word) : recall(word));
}

/** A power of two. */
const RECENT = 16;

/** For a question about a line, which each of its neighbours asks again. */
export function rememberedBriefly<Value>(make: (line: string) => Value): (line: string) => Value {
  // Comparing with so few is quicker than hashing the line.
  const lines: string[] = [];
  const values: Value[] = [];
  let newest = -1;
  return (line) => {
    for (let age = 0; age < lines.length; age++) {
      const place = (newest - age) & (RECENT - 1);
      if (lines[place] === line) return values[place]!;
    }
    const value = make(line);
    newest = (newest + 1) % RECENT;
    lines[newest] = line;
    return (values[newest] = value);
  };
}
