import { patternTopics } from '../../advice/pattern-topics'
import { UserError } from '../../base/errors'
import { nearMiss } from '../../base/near-miss'
import { paragraphs } from '../../base/words'
import { readTopics, type Topic, topicId } from '../../help/topics'
import { markdown } from '../../terminal/markdown'
import { paint } from '../../terminal/paint'
import { inline, table } from '../../terminal/text'
import { readTrack } from '../../track/track'
import { findWorkspace } from '../../workspace/workspace'
import { type JsonOption, report } from '../output'

function findTopic(id: string): Topic {
  const general = readTopics()
  const isIt = (topic: Topic): boolean => topic.id === id
  const all = general.some(isIt)
    ? general
    : [...general, ...patternTopics(readTrack(findWorkspace()?.root).exercises)]
  const topic = all.find(isIt)
  if (topic !== undefined) return topic
  // A code that differs by one digit is another error altogether.
  const isCode = /^TS\d+$/.test(id)
  const meant = isCode
    ? undefined
    : nearMiss(
        id,
        all.map((each) => each.id),
      )
  const help = isCode
    ? ` Search the web for "TypeScript ${id}".`
    : meant
      ? ` Did you mean ${meant}?`
      : ''
  throw new UserError(
    `Reprise has no explanation of "${id}".${help} \`reprise explain\` lists what it has.`,
  )
}

function topicView({ id, title, text, lesson }: Topic, width: number): string {
  const more = lesson && `The lesson \`${lesson}\` has more on this: \`reprise watch ${lesson}\`.`
  return markdown(paragraphs(`# ${id}: ${title}`, text, more), width)
}

export function run(typed: string | undefined, options: JsonOption): void {
  if (typed !== undefined) {
    const topic = findTopic(topicId(typed))
    return report(options, topic, (width) => topicView(topic, width))
  }
  const topics = readTopics().map(({ id, kind, title }) => ({ id, kind, title }))
  report(options, { topics }, (width) =>
    table(
      topics.map(({ id, title }) => [paint.cyan(id), inline(title)]),
      width,
    ),
  )
}
