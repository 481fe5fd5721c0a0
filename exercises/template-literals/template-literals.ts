export type Method = 'get' | 'post' | 'delete'

// From here on, the types are too wide. Make them follow the text.

export type Endpoint = string

export function endpoint(method: Method, path: string): string {
  throw new Error('Write endpoint')
}

export type ParamName<Pattern extends string> = string

export function paramNames(pattern: string): string[] {
  throw new Error('Write paramNames')
}

export type Params<Pattern extends string> = Record<string, string>

export function buildPath(
  pattern: string,
  params: Record<string, string>,
): string {
  throw new Error('Write buildPath')
}

export function matchPath(
  pattern: string,
  path: string,
): Record<string, string> | undefined {
  throw new Error('Write matchPath')
}
