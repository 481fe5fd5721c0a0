// A sentence or two for the errors that beginners meet most. explanations/ has the longer forms.
import type ts from 'typescript'
import { lessonFor } from '../../../track/error-lessons'
import { contextOf, type Explainer, type Explainers } from './context'
import { DECLARATIONS } from './declarations'
import { MISSING_VALUE } from './missing-value'
import { WRONG_TYPE } from './wrong-type'

const SYNTAX: Explainers = {
  1002: () => 'A string starts on this line and does not end on it. Add the closing quote.',
  1005: ({ quoted: [token] }) =>
    `The compiler expected ${token} here. Look here and just before for a missing comma, or a bracket that is not closed.`,
  1109: () =>
    'A value is missing here. Look for an operator with nothing after it, or one comma too many.',
  1128: () =>
    'The compiler expected a new statement here. Look above for one `}` or `)` too many, or a missing `{`.',
}

export const EXPLAINERS: Explainers = {
  ...SYNTAX,
  ...DECLARATIONS,
  ...WRONG_TYPE,
  ...MISSING_VALUE,
}

const IN_SPEC = 'This line is in the tests, so change the types in your own file until it compiles.'

export function explanationOf(
  source: ts.SourceFile,
  diagnostic: ts.Diagnostic,
  isInSpec = false,
): string | undefined {
  const { code } = diagnostic
  const explainer = EXPLAINERS[code]
  // A fault in an explanation must never cost the learner a verdict.
  let explained: ReturnType<Explainer>
  try {
    explained = explainer?.(contextOf(source, diagnostic))
  } catch {
    return undefined
  }
  if (explained === undefined) return undefined
  const { text, lesson } =
    typeof explained === 'string' ? { text: explained, lesson: lessonFor(code) } : explained
  // The usual fix would be to change this line, which the learner cannot do.
  const sentences = isInSpec ? [/^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(text)?.[0], IN_SPEC] : [text]
  return [...sentences, lesson && `The lesson \`${lesson}\` has more on this.`]
    .filter(Boolean)
    .join(' ')
}
