/** The item nearest in number. Of two that are as near, the earlier. */
export function nearest<Item extends { readonly number: number | undefined }>(
  items: readonly Item[],
  number: number,
): Item | undefined {
  const distance = (item: Item): number => Math.abs((item.number ?? Infinity) - number + 0.25)
  return items.toSorted((a, b) => distance(a) - distance(b))[0]
}
