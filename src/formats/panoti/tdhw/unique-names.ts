/** Gives a function that numbers the repeats of a name. */
export function uniqueNames(): (name: string) => string {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return (name) => {
    let count = repeats.get(name) ?? 1;
    let unique = name;
    while (taken.has(unique)) unique = `${name}-${++count}`;
    repeats.set(name, count);
    taken.add(unique);
    return unique;
  };
}
