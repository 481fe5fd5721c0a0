import path from 'node:path'
import { isFile, withSlashes } from '../base/files'
import {
  type Exercise,
  exerciseText,
  referencesOf,
  solutionName,
  specName,
} from '../track/exercise'
import { mistakesOf } from '../track/mistakes'
import { remarksOf } from '../track/notes'
import { hintsOf } from '../track/parts'
import { type Fault, faultsIn, PROSE_FILES } from './fault'

const AT_LEAST = 3
const fault = faultsIn('files')

export function nameInside({ folder }: Exercise, file: string): string {
  return withSlashes(path.relative(folder, file))
}

function tooFew(file: string, found: number, what: string): Fault[] {
  return found < AT_LEAST
    ? [fault(file, `Write at least ${AT_LEAST} ${what}; it has ${found}.`)]
    : []
}

/** `reprise new` marks with TODO what is left to write. */
function unwritten(exercise: Exercise, name: string): Fault[] {
  if (!isFile(path.join(exercise.folder, name)))
    return [fault(name, 'This file is missing. Write it.')]
  const text = exerciseText(exercise, name)
  if (text.trim() === '') return [fault(name, 'This file is empty. Write it.')]
  return text.split('\n').flatMap((line, index) => {
    const task = /\bTODO: *([^"]*)/.exec(line)?.[1]
    return task === undefined ? [] : [fault(`${name}:${index + 1}`, `Left to write: ${task}`)]
  })
}

export function fileFaults(exercise: Exercise): Fault[] {
  const { slug } = exercise
  const references = referencesOf(exercise)
  const mistakes = mistakesOf(exercise)
  const designs = [...references, ...mistakes].map(({ file }) => nameInside(exercise, file))
  const names = [
    'exercise.json',
    solutionName(slug),
    specName(slug),
    'probe.ts',
    ...PROSE_FILES,
    ...designs,
  ]
  const walkThrough = exerciseText(exercise, 'iterations/README.md')
  return [
    ...names.flatMap((name) => unwritten(exercise, name)),
    ...tooFew('iterations/', references.length, 'references, named like 1-first-idea.ts'),
    ...tooFew('mistakes/', mistakes.filter(({ isVariant }) => !isVariant).length, 'mistakes'),
    ...tooFew('hints.md', hintsOf(exercise).length, 'hints, each under a ## heading'),
    ...(remarksOf(exercise).length > 0
      ? []
      : [
          fault(
            'mentoring.md',
            'Write remarks, each under a ### heading below "## Reusable remarks".',
          ),
        ]),
    ...references
      .filter(({ number }, index) => number !== index + 1)
      .map(({ id }) => fault(`iterations/${id}.ts`, 'Number the references from 1, without gaps.')),
    ...references
      .filter(({ id }) => !walkThrough.includes(`${id}.ts`))
      .map(({ id }) =>
        fault('iterations/README.md', `Link to ${id}.ts, and say what its idea is.`),
      ),
  ]
}
