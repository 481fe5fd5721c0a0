// Where the page's data comes from: its server or, in a read-only copy, the page itself.
import { useEffect, useState } from 'preact/hooks'
import { errorMessage } from '../../../base/errors'
import { type PageData, TOKEN_HEADER } from '../protocol'
import { signal } from '@preact/signals'

export const pageData = JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData
export const isReadOnly: boolean = pageData.snapshot !== undefined

const PARTIAL_RETRY_MS = 700

const token = new URLSearchParams(location.search).get('token') ?? ''
const otherTabs = isReadOnly ? undefined : new BroadcastChannel('reprise')
const revision = signal(0)

/** Has everything on the screen ask for its data again. */
export const refresh = (): void => void (revision.value += 1)

otherTabs?.addEventListener('message', refresh)
// The mentor may be back from importing something in the terminal.
addEventListener('focus', refresh)

export async function ask<Answer>(path: string, body?: unknown): Promise<Answer> {
  const response = await fetch(`/api/${path}`, {
    method: body === undefined ? 'GET' : 'POST',
    headers: { [TOKEN_HEADER]: token, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  }).catch(() => {
    throw new Error('The server does not answer. Start `reprise review` again.')
  })
  if (!response.ok) throw new Error(await response.text())
  return (await response.json()) as Answer
}

/** Resolves once the server has done it, and has written it to disk. */
export async function post<Answer>(path: string, body: unknown = {}): Promise<Answer> {
  const answer = await ask<Answer>(path, body)
  refresh()
  otherTabs?.postMessage('changed')
  return answer
}

export interface Loaded<Data> {
  readonly data?: Data
  readonly error?: string
}

/** What was loaded before stays on the screen until its successor is here. A partial answer is asked for again. */
export function useData<Data>(path: string, isPartial?: (data: Data) => boolean): Loaded<Data> {
  const [loaded, setLoaded] = useState<Loaded<Data> & { path?: string }>({})
  const [round, setRound] = useState(0)
  const current = revision.value
  useEffect(() => {
    if (isReadOnly) return
    let isWanted = true
    ask<Data>(path).then(
      (data) => {
        if (isWanted) setLoaded({ path, data })
        if (isPartial?.(data)) setTimeout(() => isWanted && setRound(round + 1), PARTIAL_RETRY_MS)
      },
      (error: unknown) =>
        isWanted &&
        setLoaded((old) => ({ ...(old.path === path && old), path, error: errorMessage(error) })),
    )
    return () => void (isWanted = false)
  }, [path, current, round])

  if (pageData.snapshot === undefined) return loaded.path === path ? loaded : {}
  const data = pageData.snapshot[path] as Data | undefined
  return data === undefined ? { error: 'That is not part of this copy.' } : { data }
}
