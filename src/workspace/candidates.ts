// What `<candidate>` names on the command line.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { folded, isFile, isFolder, isInside, namesIn, realPath, shownPath } from '../base/files'
import { UserError } from '../base/user-error'
import { listed } from '../base/words'
import { isTestFile } from '../runner/job'
import { type Exercise, type Reference, referencesOf, solutionName } from '../track/exercise'
import { type Assignment, type Entry, entryAt, needExercise, trackSpec } from './assignment'
import { fallbackSpecOf } from './fallback-spec'
import { authorsOf, readHistory } from './history'
import { type Iteration, iterationName, ME } from './iteration'
import { candidateOf, codeOf, ownSpecOf } from './iteration-files'
import { needWorkspace } from './workspace'

export const referenceName = ({ name }: Reference): string => `ref/${name}`

export function referenceEntry(exercise: Exercise, reference: Reference): Entry {
  return entryAt(referenceName(reference), reference.file, trackSpec(exercise))
}

export function iterationEntry(assignment: Assignment, iteration: Iteration): Entry {
  const spec =
    ownSpecOf(iteration) ??
    (assignment.exercise ? undefined : fallbackSpecOf(iteration)) ??
    assignment.spec()
  return { candidate: candidateOf(iteration), spec, code: codeOf(iteration), iteration }
}

function findReference(assignment: Assignment, wanted: string): Entry {
  const exercise = needExercise(assignment, 'references')
  const references = referencesOf(exercise)
  const key = wanted.toLowerCase().replace(/(\.ts|\/)$/, '')
  const reference = references.find(({ number, name, id }) =>
    [String(number), name, id].includes(key),
  )
  if (reference !== undefined) return referenceEntry(exercise, reference)
  const names = listed(references.map(referenceName), 'or')
  throw new UserError(`${exercise.slug} has no reference "${wanted}". Choose ${names}.`)
}

export function findAuthor(assignment: Pick<Assignment, 'workspace'>, typed: string): string {
  const authors = authorsOf(needWorkspace(assignment.workspace))
  const author = authors.includes(typed)
    ? typed
    : [ME, ...authors].find((name) => folded(name) === folded(typed))
  if (author !== undefined) return author
  const known = authors.length > 0 ? `The authors here are ${listed(authors.slice(0, 12))}.` : ''
  throw new UserError(
    `There are no iterations by "${typed}". ${known || '`reprise import` adds some.'}`,
  )
}

export function findIteration(
  assignment: Assignment,
  typedAuthor: string,
  number: number,
): Iteration {
  const { slug } = assignment
  const author = findAuthor(assignment, typedAuthor)
  const { iterations, damaged } = readHistory(needWorkspace(assignment.workspace), author, slug)
  const iteration = iterations.find((each) => each.number === number)
  if (iteration !== undefined) return iteration

  const name = iterationName({ author, number })
  const problem = damaged.find((each) => each.number === number)?.problem
  if (problem !== undefined) throw new UserError(`Iteration ${name} cannot be opened. ${problem}`)
  const none = author === ME ? `\`reprise submit ${slug}\` saves the first.` : `${author} has none.`
  const choice =
    iterations.length === 0 ? none : `Choose ${listed(iterations.map(iterationName), 'or')}.`
  throw new UserError(`${slug} has no iteration ${name}. ${choice}`)
}

/** The solution in a folder: the file named for the exercise, or the only one there is. */
function solutionIn(folder: string, slug: string): string {
  const sources = namesIn(folder).filter((name) => /(?<!\.d)\.ts$/.test(name) && !isTestFile(name))
  const name =
    sources.find((each) => each === solutionName(slug)) ?? (sources.length === 1 && sources[0])
  if (name) return path.join(folder, name)
  throw new UserError(`${shownPath(folder)} has no ${solutionName(slug)}. Name the file itself.`)
}

/** Whether a file is in an Exercism folder that a mentor fetched. Only a path needs to ask. */
function isFetched(file: string): boolean {
  const owner = createRequire(__filename)('../exercism/owner') as typeof import('../exercism/owner')
  return owner.isSomeoneElses(file)
}

function pathEntry(assignment: Assignment, typed: string): Entry {
  const place = realPath(typed)
  // By its path, someone else's iteration is still someone else's.
  const saved = assignment.workspace && path.join(assignment.workspace.root, 'iterations')
  const [author, slug, name] =
    saved && isInside(saved, place) ? path.relative(saved, place).split(path.sep) : []
  if (assignment.workspace && author && slug === assignment.slug && name) {
    const { iterations } = readHistory(assignment.workspace, author, slug)
    const iteration = iterations.find(({ folder, copies }) =>
      [folder, ...copies].some((each) => isInside(each, place)),
    )
    if (iteration !== undefined) return iterationEntry(assignment, iteration)
  }
  const file = isFolder(place) ? solutionIn(place, assignment.slug) : path.resolve(typed)
  // Without its record, nothing says whose the code in an iteration's folder is.
  const isOwn =
    (author === undefined || (author === ME && slug !== assignment.slug)) && !isFetched(file)
  return entryAt(typed, file, assignment.spec(), isOwn ? undefined : path.dirname(file))
}

export function resolveCandidate(assignment: Assignment, typed = 'current'): Entry {
  if (typed.toLowerCase() === 'current') return assignment.current()
  const [, reference] = /^ref[/\\](.*)$/i.exec(typed) ?? []
  if (reference !== undefined && !isFile(typed)) return findReference(assignment, reference)

  const [, author, number] = /^(?:([^/\\.][^/\\]*)[/\\])?(\d+)\/?$/.exec(typed) ?? []
  const authors = assignment.workspace ? authorsOf(assignment.workspace) : []
  // In a repository synced from Exercism, a number is a folder.
  const isSaved =
    (author === undefined && !assignment.isExternal) ||
    authors.includes(author ?? '') ||
    !fs.existsSync(typed)
  if (number !== undefined && isSaved) {
    return iterationEntry(assignment, findIteration(assignment, author ?? ME, Number(number)))
  }
  if (isFile(typed) || isFolder(typed)) return pathEntry(assignment, typed)
  const beside = path.resolve(path.dirname(assignment.solutionFile), typed)
  if (assignment.isExternal && isFile(beside)) return pathEntry(assignment, shownPath(beside))

  const references = assignment.exercise ? referencesOf(assignment.exercise) : []
  const meant = references.find(({ name, id }) => typed === name || typed === id)
  throw new UserError(
    `There is no candidate or file "${typed}". ` +
      (meant
        ? `Did you mean ${referenceName(meant)}?`
        : 'Name an iteration (2, example/2), a reference (ref/1), current, or a path that exists.'),
  )
}
