/** For each lesson, the codes of the compiler errors whose fix it teaches. */
export const ERROR_LESSONS: Readonly<Record<string, readonly number[]>> = {
  bindings: [1155, 2304, 2322, 2451, 2454, 2540, 2542, 2588, 4104],
  functions: [2345, 2355, 2554, 7006],
  generics: [2314, 2344],
  iterators: [2488],
  'mapped-types': [7053],
  narrowing: [2339, 2367, 2531, 2532, 2571, 18046, 18047, 18048],
  patterns: [2366, 2678, 7031],
  promises: [1064, 1308],
  tuples: [2341, 2564],
}

export function lessonFor(code: number): string | undefined {
  return Object.keys(ERROR_LESSONS).find((slug) => ERROR_LESSONS[slug]?.includes(code))
}
