// The place is in the address, after the #, so that reloading and the back button work.
import { paths, type SolutionName } from '../protocol'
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

/** The filters and the way to show a diff go along from page to page. These two do not. */
const OF_ONE_SOLUTION = ['n', 'vs']

type Changes = Readonly<Record<string, string>>

/** An empty value takes its name out of the address. */
function withChanges(path: string, query: URLSearchParams, changes: Changes): string {
  const entries = Object.entries({ ...Object.fromEntries(query), ...changes })
  const search = new URLSearchParams(entries.filter(([, value]) => value !== '')).toString()
  return `#/${path}${search && `?${search}`}`
}

export function hrefTo(path: string, changes: Changes = {}): string {
  const dropped = Object.fromEntries(OF_ONE_SOLUTION.map((name) => [name, '']))
  return withChanges(path, route.value.query, { ...dropped, ...changes })
}

/** Stays on the page. What is typed letter by letter should not fill the back button's list. */
export function changeQuery(changes: Changes, { isTyped = false } = {}): void {
  const { parts, query } = route.value
  const href = withChanges(parts.map(encodeURIComponent).join('/'), query, changes)
  if (!isTyped) return go(href)
  history.replaceState(null, '', href)
  route.value = read()
}

export const classHref = (slug: string): string => hrefTo(paths.classroom(slug))

export function solutionHref({ author, exercise }: SolutionName, changes: Changes = {}): string {
  return hrefTo(paths.solution(author, exercise), changes)
}
