// Reads the `advice` of an exercise.json. It loads neither ESLint nor TypeScript.
import * as v from 'valibot'
import { nearMiss } from '../base/near-miss'
import { fields, problemsAt, textSchema } from '../base/schema'
import { type Exercise, invalidMetadata } from '../track/exercise'
import { CATALOGUE, STYLE_IDS } from './catalogue'
import { gradeSchema, patternSchema } from './pattern-schema'
import { type Advice, NOT_ANALYZED, SYNTAX_ERROR } from './advice'

/** A rule that is switched on. */
export interface Setting extends Pick<Advice, 'grade' | 'kind' | 'finding'> {
  readonly id: string
  /** The exercise's words, in place of the rule's. */
  readonly message?: string
  readonly isPattern?: boolean
  readonly options: unknown
}

/** A setting, or a sentence on why there is none. */
type Outcome = Setting | string

function readRule(id: string, value: unknown): Outcome[] {
  const entry = CATALOGUE.get(id)
  if (entry === undefined) {
    const meant = nearMiss(id, [...CATALOGUE.keys(), 'patterns'])
    const help = meant ? `Did you mean ${meant}?` : 'docs/advice.md lists the rules.'
    return [`advice.${id}: there is no such rule. ${help}`]
  }
  if (value === false) return []
  if (value !== true && (typeof value !== 'object' || value === null || Array.isArray(value))) {
    return [`advice.${id}: write true, false or an object of options.`]
  }
  const schema = fields({
    ...entry.options,
    grade: v.optional(gradeSchema, entry.grade),
    message: v.optional(textSchema),
  })
  const result = v.safeParse(schema, value === true ? {} : value)
  if (!result.success) return problemsAt(`advice.${id}`, result.issues)
  const { grade, message, ...options } = result.output
  const kind = STYLE_IDS.includes(id) ? 'style' : entry.isGeneral ? 'general' : 'design'
  return [{ id, grade, kind, message, options }]
}

function readPatterns(list: unknown): Outcome[] {
  if (!Array.isArray(list)) return ['advice.patterns: write a list of patterns.']
  const taken = new Set([...CATALOGUE.keys(), SYNTAX_ERROR, NOT_ANALYZED])
  return list.flatMap((value, index): Outcome[] => {
    const place = `advice.patterns.${index}`
    const result = v.safeParse(patternSchema, value)
    if (!result.success) return problemsAt(place, result.issues)
    const { id, grade, style, finding } = result.output
    if (taken.has(id)) return [`${place}.id: another rule is called ${id}. Choose another id.`]
    taken.add(id)
    return [
      {
        id,
        grade,
        kind: style ? 'style' : 'design',
        finding,
        isPattern: true,
        options: result.output,
      },
    ]
  })
}

/** What the exercise asks for, in its order, and then the general rules that it leaves alone. */
function read(advice: Exercise['advice']): Outcome[] {
  const general = [...CATALOGUE].filter(([id, { isGeneral }]) => isGeneral && !(id in advice))
  return [
    ...Object.entries(advice).flatMap(([id, value]) =>
      id === 'patterns' ? readPatterns(value) : readRule(id, value),
    ),
    ...general.flatMap(([id]) => readRule(id, true)),
  ]
}

/** One sentence for each fault in an exercise's `advice`, starting with where it is. */
export function adviceProblems({ advice }: Pick<Exercise, 'advice'>): string[] {
  return read(advice).filter((outcome) => typeof outcome === 'string')
}

export function settingsOf(exercise: Exercise | undefined): Setting[] {
  const outcomes = read(exercise?.advice ?? {})
  const problem = outcomes.find((outcome) => typeof outcome === 'string')
  if (exercise !== undefined && problem !== undefined) throw invalidMetadata(exercise, problem)
  return outcomes.filter((outcome) => typeof outcome !== 'string')
}
