// Sorting things into groups.

/**
 * Items whose key is undefined are left out.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number | undefined} keyOf
 */
export function groupsOf(items, keyOf) {
  /** @type {Map<number, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return [...groups.values()];
}
