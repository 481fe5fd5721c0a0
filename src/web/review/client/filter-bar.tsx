import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { count, grouped } from '../../../base/words'
import { visible } from '../../components/visible'
import { type Overview, paths, solutionId } from '../protocol'
import { isReadOnly, post } from './api'
import { AGES, byText, FILTER_NAMES, isFiltered, SORTS, STATES, VERDICTS } from './filters'
import { useKeys } from './keys'
import { changeQuery, route } from './route'
import { attempt } from './toast'

type Option = readonly [value: string, label: string]

const optionsOf = (choices: Readonly<Record<string, readonly [string, unknown]>>): Option[] =>
  Object.entries(choices).map(([value, [label]]) => [value, label])

const optionsAmong = (values: readonly string[]): Option[] =>
  [...new Set(values)].sort(byText).map((value) => [value, value])

interface ChoiceProps {
  readonly label: string
  /** Its name in the address. */
  readonly name: string
  readonly options: readonly Option[]
  readonly none?: string
}

function Choice({ label, name, options, none = 'All' }: ChoiceProps): VNode {
  const value = route.value.query.get(name) ?? ''
  // An address may name what is no longer here, and the list must still show why it is empty.
  const missing: Option[] =
    value === '' || options.some(([each]) => each === value) ? [] : [[value, value]]
  return (
    <div class={value === '' ? 'choice' : 'choice set'}>
      <label for={`choose-${name}`}>{label}</label>
      <select
        id={`choose-${name}`}
        value={value}
        onChange={(event) => changeQuery({ [name]: event.currentTarget.value })}
      >
        <option value="">{none}</option>
        {[...missing, ...options].map(([each, text]) => (
          <option key={each} value={each}>
            {visible(text)}
          </option>
        ))}
      </select>
    </div>
  )
}

export function SearchBox({ onKey }: { readonly onKey?: (key: string) => void }): VNode {
  const input = useRef<HTMLInputElement>(null)
  useKeys({ '/': () => input.current?.select() })
  return (
    <input
      ref={input}
      type="search"
      aria-label="Search"
      placeholder="Search names, exercises, notes, tests"
      value={route.value.query.get('q') ?? ''}
      onInput={(event) => changeQuery({ q: event.currentTarget.value }, { isTyped: true })}
      onKeyDown={({ key }) => (key === 'Escape' ? input.current?.blur() : onKey?.(key))}
    />
  )
}

function TrackSpecSwitch({ overview }: { readonly overview: Overview }): VNode | null {
  const { solutions, track, isByTrackSpec } = overview
  if (isReadOnly) return isByTrackSpec ? <span>Judged by the track's spec</span> : null
  const matters = solutions.some(
    ({ exercise, iterations }) =>
      iterations.some(({ isByOwnSpec }) => isByOwnSpec) && track.includes(exercise),
  )
  if (!matters && !isByTrackSpec) return null
  return (
    <label>
      <input
        type="checkbox"
        checked={isByTrackSpec}
        onChange={() => void attempt(post(paths.trackSpec, { isOn: !isByTrackSpec }))}
      />{' '}
      Judge everyone by the track's spec
    </label>
  )
}

interface Props {
  readonly overview: Overview
  /** How many solutions pass the filters. */
  readonly found: number
  readonly canSort?: boolean
}

export function FilterBar({ overview, found, canSort }: Props): VNode {
  const { solutions, designs, unread } = overview
  const { query } = route.value
  const exercise = query.get('exercise')
  const titles = solutions
    .filter((solution) => !exercise || solution.exercise === exercise)
    .flatMap((solution) => designs[solutionId(solution)] ?? [])
  const clear = (): void => changeQuery(Object.fromEntries(FILTER_NAMES.map((name) => [name, ''])))
  return (
    <section aria-label="Filters">
      <div class="choices">
        <Choice
          label="Learner"
          name="learner"
          options={optionsAmong(solutions.map(({ author }) => author))}
        />
        <Choice
          label="Exercise"
          name="exercise"
          options={optionsAmong(solutions.map((each) => each.exercise))}
        />
        <Choice label="Verdict" name="verdict" options={optionsOf(VERDICTS)} />
        <Choice label="Design" name="design" options={optionsAmong(titles)} />
        <Choice label="Age" name="age" options={optionsOf(AGES)} />
        <Choice label="Review" name="state" options={optionsOf(STATES)} />
        {canSort && (
          <Choice label="Sort by" name="sort" options={optionsOf(SORTS)} none="Questions first" />
        )}
      </div>
      <div class="actions quiet found">
        <span aria-live="polite">
          {isFiltered(query) && `${grouped(found)} of `}
          {count(solutions.length, 'solution')}
        </span>
        {isFiltered(query) && (
          <button class="plain" onClick={clear}>
            Clear the filters
          </button>
        )}
        {unread > 0 && <span>· still reading {count(unread, 'design')}…</span>}
        <span class="grow" />
        <TrackSpecSwitch overview={overview} />
      </div>
    </section>
  )
}
