// The place is in the address, after the #, so that reloading and the back button work.
import { paths } from '../protocol'
import { pageData } from './api'
import { signal } from '@preact/signals'

export interface Route {
  readonly parts: readonly string[]
  readonly query: URLSearchParams
}

function read(): Route {
  const [path = '', query] = (location.hash.slice(2) || pageData.start).split('?')
  try {
    return { parts: path.split('/').map(decodeURIComponent), query: new URLSearchParams(query) }
  } catch {
    return { parts: ['queue'], query: new URLSearchParams() }
  }
}

export const route = signal(read())
addEventListener('hashchange', () => (route.value = read()))

export function go(href: string): void {
  location.hash = href
  route.value = read()
}

export const QUEUE = '#/queue'
export const classHref = (slug: string): string => `#/${paths.classroom(slug)}`

export function solutionHref(
  { author, exercise }: { readonly author: string; readonly exercise: string },
  query: Readonly<Record<string, string>> = {},
): string {
  const search = new URLSearchParams(query).toString()
  return `#/${paths.solution(author, exercise)}${search && `?${search}`}`
}
