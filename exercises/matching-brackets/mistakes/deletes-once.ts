// Each kind is deleted once, which misses the pairs that deleting uncovers.

// Diagnosis: It looks as if some pairs inside other pairs, such as `([{}])`,
// are rejected. If you delete pairs, repeat that until nothing changes.

export function isPaired(text: string): boolean {
  const rest = text
    .replace(/[^()[\]{}]/g, '')
    .replaceAll('()', '')
    .replaceAll('[]', '')
    .replaceAll('{}', '')
  return rest === ''
}
