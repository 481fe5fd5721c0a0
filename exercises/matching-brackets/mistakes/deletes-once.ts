// Each kind is deleted once, which misses the pairs that deleting uncovers.
export function isPaired(text: string): boolean {
  const rest = text
    .replace(/[^()[\]{}]/g, '')
    .replaceAll('()', '')
    .replaceAll('[]', '')
    .replaceAll('{}', '')
  return rest === ''
}
