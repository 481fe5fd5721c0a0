import { useLayoutEffect, useRef } from 'preact/hooks'

type Bindings = Readonly<Record<string, (() => void) | undefined>>

/** Single keys for the whole page. They rest while someone is typing. */
export function useKeys(bindings: Bindings): void {
  const latest = useRef(bindings)
  latest.current = bindings
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const isTyping = (event.target as Element).closest(
        'textarea, select, dialog, input:not([type=checkbox])',
      )
      // Some keyboards need AltGr for a bracket, and report it as Ctrl with Alt.
      const isChord =
        (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph')
      const action = latest.current[event.key]
      if (isTyping || isChord || event.defaultPrevented || action === undefined) return
      event.preventDefault()
      action()
    }
    addEventListener('keydown', listener)
    return () => removeEventListener('keydown', listener)
  }, [])
}

/** Moves the focus to the next or the previous of the elements that match. */
export function moveFocus(selector: string, by: 1 | -1): void {
  const stops = [...document.querySelectorAll<HTMLElement>(selector)]
  const here = document.activeElement ?? document.body
  const side = by === 1 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING
  const beyond = stops.filter((stop) => here.compareDocumentPosition(stop) & side)
  const next = by === 1 ? beyond[0] : beyond.at(-1)
  ;(next ?? (stops.includes(here as HTMLElement) ? undefined : stops[0]))?.focus()
}
