// What JavaScript has gained since ES2023. Code may use whatever the running Node.js has.

interface Feature {
  /** TypeScript's library file for it. */
  readonly lib: string
  /** The object that has the members, as a path from the global object. */
  readonly owner: string
  readonly members: readonly string[]
}

const feature = (lib: string, owner: string, members: string): Feature => ({
  lib,
  owner,
  members: members.split(' '),
})

const FEATURES: readonly Feature[] = [
  feature('es2024.arraybuffer', 'ArrayBuffer.prototype', 'transfer transferToFixedLength'),
  feature('es2024.collection', 'Map', 'groupBy'),
  feature('es2024.object', 'Object', 'groupBy'),
  feature('es2024.promise', 'Promise', 'withResolvers'),
  feature('es2024.regexp', 'RegExp.prototype', 'unicodeSets'),
  feature('es2024.sharedmemory', 'Atomics', 'waitAsync'),
  feature('es2024.string', 'String.prototype', 'isWellFormed toWellFormed'),
  feature(
    'es2025.collection',
    'Set.prototype',
    'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom',
  ),
  feature('es2025.float16', 'Math', 'f16round'),
  feature('es2025.intl', 'Intl', 'DurationFormat'),
  feature(
    'es2025.iterator',
    'Iterator.prototype',
    'map filter take drop flatMap reduce toArray forEach some every find',
  ),
  feature('es2025.promise', 'Promise', 'try'),
  feature('es2025.regexp', 'RegExp', 'escape'),
  feature('esnext.array', 'Array', 'fromAsync'),
  feature('esnext.collection', 'Map.prototype', 'getOrInsert getOrInsertComputed'),
  feature('esnext.disposable', 'DisposableStack.prototype', 'use defer adopt'),
  feature('esnext.error', 'Error', 'isError'),
  feature('esnext.temporal', 'Temporal', 'Now'),
  feature('esnext.typedarrays', 'Uint8Array', 'fromBase64 fromHex'),
]

function isPresent({ owner, members }: Feature): boolean {
  const object = owner
    .split('.')
    .reduce<unknown>((outer, name) => Reflect.get(Object(outer) as object, name), globalThis)
  return members.every((member) => member in Object(object))
}

export const presentLibraries = (): string[] => FEATURES.filter(isPresent).map(({ lib }) => lib)

/**
 * One line on `member`, if JavaScript has it and this Node.js does not. `receiver` is what it was
 * looked for on, such as `Object` or `Set`.
 */
export function whyAbsent(receiver: string, member: string): string | undefined {
  const absent = FEATURES.find(
    (each) =>
      each.owner.split('.')[0] === receiver && each.members.includes(member) && !isPresent(each),
  )
  return (
    absent &&
    `Node.js ${process.versions.node} does not have \`${absent.owner}.${member}\`. ` +
      'Use a newer Node.js, or do without it.'
  )
}
