import { count, lines, listed, paragraphs } from '../../base/words'
import type { Comparison, Stage } from '../../compare/comparison'
import { isRecognised } from '../../compare/is-recognised'
import { withoutImports } from '../../compare/misuses'
import type { ComparisonReport } from '../../compare/report'
import {
  groupDifferences,
  groupBy,
  letterAt,
  type SharedFinding,
  sharedFindings,
  testGroups,
} from '../../compare/summary'
import { markdown } from '../markdown'
import { paint } from '../paint'
import { clip, hanging, indent, inline, padEnd, plain, widthOf, wrap } from '../text'
import { exampleView, knownFlawView } from './code'
import { costView } from './cost'
import { type Labels, labelsFor, section } from './labels'
import { scoreView } from './verdict'

const FAILING_ROWS_PER_GROUP = 3
const MARKS = { pass: paint.green('✓'), fail: paint.red('✗'), 'not-run': paint.dim('·') }

function designsView(
  { comparison, designs }: ComparisonReport,
  labels: Labels,
  width: number,
): string {
  const rows = comparison.candidates.map((candidate, index) => {
    const { caption, knownFlaw } = designs[index] ?? {}
    return lines(
      `${labels.column(candidate.name)}  ${scoreView(candidate)}`,
      caption && indent(paint.dim(wrap(plain(caption), width - 3)), '   '),
      indent(knownFlawView(knownFlaw, width - 3), '   '),
      candidate.message && indent(wrap(plain(candidate.message), width - 3), '   '),
    )
  })
  return lines(...rows)
}

function testsView(comparison: Comparison, width: number): string {
  const rows = testGroups(comparison).flatMap(({ title, rows, passed }) => {
    const failing = rows.filter(({ statuses }) => statuses.includes('fail'))
    const cells = passed.map((each) =>
      each === rows.length ? MARKS.pass : each === undefined ? MARKS['not-run'] : paint.red(each),
    )
    const hidden = failing.length - FAILING_ROWS_PER_GROUP
    return [
      { label: `${inline(title)} ${paint.dim(`(${rows.length})`)}`, cells },
      ...failing.slice(0, FAILING_ROWS_PER_GROUP).map(({ name, statuses }) => ({
        label: paint.dim(`  ${inline(name)}`),
        cells: statuses.map((status) => MARKS[status]),
      })),
      ...(hidden > 0 ? [{ label: paint.dim(`  and ${hidden} more`), cells: [] }] : []),
    ]
  })
  const head = {
    label: paint.bold('Tests by design'),
    cells: comparison.candidates.map((_, index) => paint.bold(letterAt(index))),
  }
  const perTable = Math.max(1, Math.floor((width - 30) / 3))
  const columns = Math.min(head.cells.length, perTable)
  const labelWidth = Math.min(
    Math.max(...[head, ...rows].map(({ label }) => widthOf(label))),
    width - 3 * columns - 1,
  )
  const tableFrom = (first: number): string =>
    lines(
      ...[head, ...rows].map(({ label, cells }) => {
        const marks = cells.slice(first, first + perTable).map((cell) => padEnd(cell, 3))
        return `${padEnd(clip(label, labelWidth), labelWidth)}  ${marks.join('')}`.trimEnd()
      }),
    )
  return paragraphs(
    ...Array.from({ length: Math.ceil(head.cells.length / perTable) }, (_, index) =>
      tableFrom(index * perTable),
    ),
  )
}

function differencesView(comparison: Comparison, labels: Labels, width: number): string | false {
  const { inputsTried, differences } = comparison
  if (differences.length === 0) {
    return (
      inputsTried > 0 && section('Differences', `None in ${count(inputsTried, 'generated input')}.`)
    )
  }
  const views = groupDifferences(comparison).map(({ input, answers }) =>
    lines(
      exampleView(input, width),
      ...answers.map(({ result, names }) =>
        hanging('  ', `${labels.letters(names)}: ${plain(result)}`, width),
      ),
    ),
  )
  return section('Differences: the smallest inputs found', paragraphs(...views))
}

function findingsView(
  comparison: Comparison,
  stage: Stage,
  labels: Labels,
  width: number,
): string | false {
  const isOfStage = ({ id }: SharedFinding): boolean =>
    (id === 'slow-growth') === (stage === 'cost')
  const views = sharedFindings(comparison)
    .filter(isOfStage)
    .map(({ id, names, message, example }) =>
      lines(
        wrap(`${paint.yellow(id)} in ${labels.letters(names)}`, width),
        hanging('  ', plain(message), width),
        exampleView(example, width),
      ),
    )
  return (
    views.length > 0 &&
    section(stage === 'cost' ? 'Findings from timing' : 'Findings', paragraphs(...views))
  )
}

function misusesView({ misuses }: Comparison, labels: Labels, width: number): string | false {
  const views = misuses.map(({ description, code, rejectedBy, acceptedBy }) => {
    const outcomes = [
      rejectedBy.length > 0 &&
        `${paint.green('Does not compile')} with ${labels.letters(rejectedBy)}.`,
      acceptedBy.length > 0 && `${paint.yellow('Compiles')} with ${labels.letters(acceptedBy)}.`,
    ]
    return lines(
      markdown(description, width),
      exampleView(withoutImports(code), width),
      hanging('  ', outcomes.filter(Boolean).join(' '), width),
    )
  })
  return (
    misuses.some(({ rejectedBy, acceptedBy }) => rejectedBy.length + acceptedBy.length > 0) &&
    section('What the types rule out', paragraphs(...views))
  )
}

function nearestView(
  { comparison, designs }: ComparisonReport,
  labels: Labels,
  width: number,
): string | false {
  const own = comparison.candidates.flatMap(({ name }, index) => {
    const { nearest } = designs[index] ?? {}
    return nearest && isRecognised(nearest) ? [{ name, nearest }] : []
  })
  const alike = groupBy(own, ({ nearest }) => `${nearest.reference?.name} ${nearest.reason}`)
  const views = Array.from(alike.values(), (group) => {
    const { reference, reason = '' } = group[0]?.nearest ?? {}
    const kinship = reference ? `like ${reference.name}` : 'a design that no reference has'
    const letters = labels.letters(group.map(({ name }) => name))
    return lines(wrap(`${letters}: ${kinship}.`, width), indent(markdown(reason, width - 2)))
  })
  const next = own.at(-1)?.nearest.next
  const advice =
    next &&
    lines(
      `${paint.bold('Try next:')} ${next.name}`,
      indent(markdown(next.why, width - 2)),
      indent(knownFlawView(next.knownFlaw, width - 2)),
    )
  return own.length > 0 && section('Your design', paragraphs(lines(...views), advice))
}

/** The sections that one stage adds. */
export function stageView(report: ComparisonReport, stage: Stage, width: number): string {
  const { comparison, title } = report
  const { candidates, tests, cost } = comparison
  const labels = labelsFor(
    candidates.map(({ name }) => name),
    width,
  )
  if (stage === 'verdicts') {
    const heading = `${inline(title)}: ${count(candidates.length, 'design')}, ${count(tests.length, 'test')}`
    return paragraphs(
      section(heading, designsView(report, labels, width)),
      tests.length > 0 && testsView(comparison, width),
    )
  }
  const findings = findingsView(comparison, stage, labels, width)
  if (stage === 'cost') return paragraphs(cost && costView(cost, labels, width), findings)
  const failing = candidates
    .filter(({ passed, total }) => passed < total || total === 0)
    .map(({ name }) => labels.letters([name]))
  const note = `Findings and cost are for designs that pass every test, so not for ${listed(failing, 'or')}.`
  return paragraphs(
    differencesView(comparison, labels, width),
    findings,
    misusesView(comparison, labels, width),
    failing.length > 0 && paint.dim(wrap(note, width)),
    nearestView(report, labels, width),
  )
}

/** Every section that is known. */
export function comparisonView(report: ComparisonReport, width: number): string {
  const stages: readonly Stage[] = ['verdicts', 'behaviour', 'cost']
  return paragraphs(...stages.map((stage) => stageView(report, stage, width)))
}
