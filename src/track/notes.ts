import { type Exercise, exerciseText } from './exercise'

export interface Section {
  readonly title: string
  /** Markdown */
  readonly body: string
}

/** Cuts Markdown at its headings of one level. A section ends at a heading that is as high. */
export function sectionsOf(markdown: string, level: number): Section[] {
  const sections: { title: string; lines: string[] }[] = []
  let open: string[] | undefined
  let inCode = false
  for (const line of markdown.split('\n')) {
    if (line.startsWith('```')) inCode = !inCode
    const [, marks, title = ''] = (inCode ? null : /^(#+) +(.*)/.exec(line)) ?? []
    if (marks === undefined || marks.length > level) open?.push(line)
    else if (marks.length < level) open = undefined
    else sections.push({ title: title.trim(), lines: (open = []) })
  }
  return sections.map(({ title, lines }) => ({ title, body: lines.join('\n').trim() }))
}

/** What mentors say again and again about this exercise. */
export function remarksOf(exercise: Exercise): Section[] {
  const sections = sectionsOf(exerciseText(exercise, 'mentoring.md'), 2)
  const remarks = sections.find(({ title }) => title === 'Reusable remarks')
  return sectionsOf(remarks?.body ?? '', 3)
}
