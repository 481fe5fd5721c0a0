import type { Topic } from '../help/topics'
import type { Exercise } from '../track/exercise'
import type { Pattern } from './pattern-schema'
import { adviceProblems, settingsOf } from './settings'

/** An exercise's own rule has only its message. Several exercises may use the same id. */
export function patternTopics(exercises: readonly Exercise[]): Topic[] {
  const texts = new Map<string, string[]>()
  for (const exercise of exercises.filter((each) => adviceProblems(each).length === 0)) {
    for (const { id, options } of settingsOf(exercise).filter(({ isPattern }) => isPattern)) {
      // What is in braces comes from the code that gets the advice.
      const message = (options as Pattern).message
        .replaceAll('{{count}}', 'several')
        .replace(/\{\{.*?\}\}/g, '…')
      texts.set(id, [...(texts.get(id) ?? []), `**${exercise.title}:** ${message}`])
    }
  }
  return Array.from(texts, ([id, messages]) => ({
    id,
    kind: 'advice',
    title: "An exercise's own advice",
    text: messages.join('\n\n'),
  }))
}
