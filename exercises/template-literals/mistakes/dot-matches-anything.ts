// Fixed text goes into the RegExp as it is, where a dot matches any character.
export type Method = 'get' | 'post' | 'delete'

export type Endpoint = `${Uppercase<Method>} /${string}`

export function endpoint<Verb extends Method, Path extends `/${string}`>(
  method: Verb,
  path: Path,
): `${Uppercase<Verb>} ${Path}` {
  return `${method.toUpperCase() as Uppercase<Verb>} ${path}`
}

export type ParamName<Pattern extends string> =
  Pattern extends `${string}/:${infer Name}/${infer Rest}`
    ? Name | ParamName<`/${Rest}`>
    : Pattern extends `${string}/:${infer Name}`
      ? Name
      : never

export type Params<Pattern extends string> = Record<ParamName<Pattern>, string>

const PARAMETER = /\/:(\w+)/g

export function paramNames<Pattern extends string>(
  pattern: Pattern,
): ParamName<Pattern>[] {
  const names = [...pattern.matchAll(PARAMETER)].map(([, name]) => name)
  return names as ParamName<Pattern>[]
}

export function buildPath<Pattern extends string>(
  pattern: Pattern,
  params: Params<Pattern>,
): string {
  return pattern.replace(
    PARAMETER,
    (_, name: ParamName<Pattern>) => `/${encodeURIComponent(params[name])}`,
  )
}

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text)
  } catch {
    return undefined
  }
}

export function matchPath<Pattern extends string>(
  pattern: Pattern,
  path: string,
): Params<Pattern> | undefined {
  const source = pattern.replace(PARAMETER, '/([^/]+)')
  const match = new RegExp(`^${source}$`).exec(path)
  if (match === null) return undefined

  const params: Record<string, string> = {}
  for (const [index, name] of paramNames(pattern).entries()) {
    const value = decoded(match[index + 1])
    if (value === undefined) return undefined
    params[name] = value
  }
  return params as Params<Pattern>
}
