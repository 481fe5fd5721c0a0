// What `<candidate>` names on the command line.
import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../base/errors'
import { folded, isFile, isFolder, isInside, namesIn, realPath, shownPath } from '../base/files'
import { listed } from '../base/words'
import type { Assignment } from '../evaluate/assignment'
import type { Target } from '../evaluate/target'
import {
  fileTarget,
  iterationTarget,
  mistakeTarget,
  referenceTarget,
} from '../evaluate/load-target'
import { isSomeoneElses } from '../exercism/owner'
import { isTestFile } from '../runner/job'
import { isEdit } from '../track/edit'
import { needExercise, referenceName, referencesOf, solutionName } from '../track/exercise'
import { authorsOf, readHistory } from '../workspace/history'
import { type Iteration, iterationName, ME } from '../workspace/iteration'
import { needWorkspace } from '../workspace/workspace'

function findReference(assignment: Assignment, wanted: string): Target {
  const exercise = needExercise(assignment, 'references')
  const references = referencesOf(exercise)
  const key = wanted.toLowerCase().replace(/(\.ts|\/)$/, '')
  const reference = references.find(({ number, name, id }) =>
    [String(number), name, id].includes(key),
  )
  if (reference !== undefined) return referenceTarget(exercise, reference)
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

function findIteration(assignment: Assignment, typedAuthor: string, number: number): Iteration {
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

function pathTarget(assignment: Assignment, typed: string): Target {
  const location = realPath(typed)
  // By its path, someone else's iteration is still someone else's.
  const saved = assignment.workspace && path.join(assignment.workspace.root, 'iterations')
  const [author, slug, name] =
    saved && isInside(saved, location) ? path.relative(saved, location).split(path.sep) : []
  if (assignment.workspace && author && slug === assignment.slug && name) {
    const { iterations } = readHistory(assignment.workspace, author, slug)
    const iteration = iterations.find(({ folder, copies }) =>
      [folder, ...copies].some((each) => isInside(each, location)),
    )
    if (iteration !== undefined) return iterationTarget(iteration, assignment)
  }
  const file = isFolder(location) ? solutionIn(location, assignment.slug) : path.resolve(typed)
  // Without its record, nothing says whose the code in an iteration's folder is.
  const isOwn =
    (author === undefined || (author === ME && slug !== assignment.slug)) && !isSomeoneElses(file)
  if (isOwn && assignment.exercise && isEdit(file))
    return mistakeTarget(assignment.exercise, file, typed)
  return fileTarget(typed, file, assignment.spec(), isOwn ? undefined : path.dirname(file))
}

export function resolveCandidate(assignment: Assignment, typed = 'current'): Target {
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
    return iterationTarget(findIteration(assignment, author ?? ME, Number(number)), assignment)
  }
  if (isFile(typed) || isFolder(typed)) return pathTarget(assignment, typed)
  const beside = path.resolve(path.dirname(assignment.solutionFile), typed)
  if (assignment.isExternal && isFile(beside)) return pathTarget(assignment, shownPath(beside))

  const references = assignment.exercise ? referencesOf(assignment.exercise) : []
  const meant = references.find(({ name, id }) => typed === name || typed === id)
  throw new UserError(
    `There is no candidate or file "${typed}". ` +
      (meant
        ? `Did you mean ${referenceName(meant)}?`
        : 'Name an iteration (2, example/2), a reference (ref/1), current, or a path that exists.'),
  )
}
