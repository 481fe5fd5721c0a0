// What `reprise explain` knows: the files in explanations/.
import path from 'node:path'
import { packageRoot } from '../base/installation'
import { readText } from '../base/source-text'
import { lessonFor } from '../track/error-lessons'
import { sectionsOf } from '../track/notes'

export interface Topic {
  /** `TS2322`, or the id of some advice or of a finding. */
  readonly id: string
  readonly kind: 'compiler-error' | 'advice' | 'finding'
  readonly title: string
  /** Markdown */
  readonly text: string
  /** The slug of the lesson that teaches it. */
  readonly lesson?: string
}

const FILES: Readonly<Record<Topic['kind'], string>> = {
  'compiler-error': 'compiler-errors.md',
  advice: 'advice.md',
  finding: 'findings.md',
}

function topicsOf(kind: Topic['kind']): Topic[] {
  const markdown = readText(path.join(packageRoot, 'explanations', FILES[kind]))
  return sectionsOf(markdown, 2).map(({ title: heading, body }) => {
    const [, id = '', title = ''] = /^(\S+): (.*)/.exec(heading) ?? []
    const lesson = kind === 'compiler-error' ? lessonFor(Number(id.slice(2))) : undefined
    return { id, kind, title, text: body, lesson }
  })
}

export const readTopics = (): Topic[] => (Object.keys(FILES) as Topic['kind'][]).flatMap(topicsOf)

/** `2322`, `ts(2322)` and `reprise/var` are how editors show them. */
export function topicId(typed: string): string {
  const code = /^(?:ts)?\(?(\d+)\)?:?$/i.exec(typed.trim())?.[1]
  return code
    ? `TS${code}`
    : typed
        .trim()
        .toLowerCase()
        .replace(/^reprise\//, '')
}
