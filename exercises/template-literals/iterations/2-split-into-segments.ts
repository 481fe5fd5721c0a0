export type Method = 'get' | 'post' | 'delete'

export type Endpoint = `${Uppercase<Method>} /${string}`

export function endpoint<Verb extends Method, Path extends `/${string}`>(
  method: Verb,
  path: Path,
): `${Uppercase<Verb>} ${Path}` {
  return `${method.toUpperCase() as Uppercase<Verb>} ${path}`
}

/** What `split('/')` does, as a type. */
type Segments<Text extends string> = Text extends `${infer First}/${infer Rest}`
  ? [First, ...Segments<Rest>]
  : [Text]

/** Given a union of segments, this tests each of them in turn. */
type NameOf<Segment> = Segment extends `:${infer Name}` ? Name : never

export type ParamName<Pattern extends string> = NameOf<
  Segments<Pattern>[number]
>

/** An object type with no keys would accept any object, so forbid them all. */
export type Params<Pattern extends string> = [ParamName<Pattern>] extends [
  never,
]
  ? Record<string, never>
  : Record<ParamName<Pattern>, string>

function nameOf(segment: string): string | undefined {
  return segment.startsWith(':') ? segment.slice(1) : undefined
}

export function paramNames<Pattern extends string>(
  pattern: Pattern,
): ParamName<Pattern>[] {
  const names = pattern.split('/').flatMap((segment) => nameOf(segment) ?? [])
  return names as ParamName<Pattern>[]
}

export function buildPath<Pattern extends string>(
  pattern: Pattern,
  params: Params<Pattern>,
): string {
  const values: Record<string, string> = params
  const segments = pattern.split('/').map((segment) => {
    const name = nameOf(segment)
    return name === undefined ? segment : encodeURIComponent(values[name])
  })
  return segments.join('/')
}

/** Gives `undefined` for a broken escape. */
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
  const wanted = pattern.split('/')
  const given = path.split('/')
  if (given.length !== wanted.length) return undefined

  const params: Record<string, string> = {}
  for (const [index, segment] of wanted.entries()) {
    const name = nameOf(segment)
    if (name === undefined) {
      if (given[index] !== segment) return undefined
    } else {
      const value = decoded(given[index])
      if (value === undefined || value === '') return undefined
      params[name] = value
    }
  }
  return params as Params<Pattern>
}
