/** Finds rows in a table that is sorted by its first column and cut into files. */

/** How many of some sorted items come before the first for which `isBefore` fails. */
export function countWhile<Item>(items: Item[], isBefore: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class SortedTable<Row extends [key: string, ...rest: unknown[]]> {
  constructor(
    private readonly firstKeys: string[],
    private readonly load: (shard: number) => Promise<Row[]>,
  ) {}

  /** All the rows of the file in which `key` would stand. */
  near(key: string): Promise<Row[]> {
    return this.shard(this.shardOf(key));
  }

  /** The first row with this key. */
  async row(key: string): Promise<Row | undefined> {
    const rows = await this.near(key);
    const row = rows[countWhile(rows, ([each]) => each < key)];
    return row?.[0] === key ? row : undefined;
  }

  /** The rows whose keys begin with `prefix`, as far as two files hold them. */
  async from(prefix: string): Promise<Row[]> {
    const first = this.shardOf(prefix);
    const goesOn = this.firstKeys[first + 1]?.startsWith(prefix);
    const shards = (goesOn ? [first, first + 1] : [first]).map((shard) => this.shard(shard));
    return (await Promise.all(shards)).flatMap((rows) =>
      rows.slice(
        countWhile(rows, ([key]) => key < prefix),
        countWhile(rows, ([key]) => key < prefix || key.startsWith(prefix)),
      ),
    );
  }

  private shardOf(key: string): number {
    return countWhile(this.firstKeys, (first) => first <= key) - 1;
  }

  private async shard(shard: number): Promise<Row[]> {
    return shard < 0 ? [] : this.load(shard);
  }
}
