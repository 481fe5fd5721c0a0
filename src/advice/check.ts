import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { LIBRARY_RULES, type RuleReport } from './library-rules/all'
import { loadEslintRule, type EslintRule } from './libraries'
import { OWN_RULES } from './rules/own-rules'
import { patternRule } from './rules/pattern'
import { type Note, noteAt, type RuleContext, type Rule } from './rules/rule'
import type { Setting } from './settings'

interface File {
  readonly name: string
  readonly text: string
  readonly program: ts.Program
}

/** One setting at work on one candidate, file after file. */
export interface Check {
  readonly setting: Setting
  rulesFor(
    file: File,
  ): { rule: Pick<EslintRule, 'create'> & { meta?: object }; options?: readonly unknown[] }[]
  /** What it has to say, once every file has been read. */
  notes(): readonly Note[]
}

type EslintContext = Parameters<EslintRule['create']>[0]
type Report = RuleReport & { loc?: TSESTree.SourceLocation | TSESTree.Position }

function contextOf({ name, program }: File, { sourceCode }: EslintContext): RuleContext {
  const toTypeScript = (node: TSESTree.Node): ts.Node =>
    sourceCode.parserServices?.esTreeNodeToTSNodeMap?.get(node) as ts.Node
  const checker = program.getTypeChecker()
  const typeOf = (node: TSESTree.Node): ts.Type => checker.getTypeAtLocation(toTypeScript(node))
  return { file: name, sourceCode, checker, toTypeScript, typeOf }
}

/** A library's rule finds the place, and we find the words. */
function libraryCheck(setting: Setting): Check {
  const notes: Note[] = []
  const rulesFor: Check['rulesFor'] = (file) =>
    LIBRARY_RULES.filter(
      ({ id, needs }) => id === setting.id && (needs?.test(file.text) ?? true),
    ).map(({ from, options, message }) => {
      const original = loadEslintRule(from)
      const create = (eslintContext: EslintContext): TSESLint.RuleListener => {
        const context = contextOf(file, eslintContext)
        const report = (problem: Report): void => {
          const text = typeof message === 'string' ? message : message(problem, context)
          const { loc = problem.node?.loc } = problem
          if (text === undefined || loc === undefined) return
          notes.push(noteAt(context, { loc: 'start' in loc ? loc : { start: loc } }, text))
        }
        return original.create(
          Object.create(eslintContext, { report: { value: report } }) as EslintContext,
        )
      }
      // The options are our own, and compiling a schema to check them is slow.
      return { rule: { meta: { ...original.meta, schema: false }, create }, options }
    })
  return { setting, rulesFor, notes: () => notes }
}

export function ownCheck<Options>(rule: Rule<Options>, options: Options): Omit<Check, 'setting'> {
  const { listen, notes } = rule(options)
  return {
    rulesFor: (file) => [
      { rule: { create: (eslintContext) => listen(contextOf(file, eslintContext)) } },
    ],
    notes,
  }
}

export function checkFor(setting: Setting): Check {
  const rules: Partial<Record<string, Rule<never>>> = OWN_RULES
  const own = setting.isPattern ? patternRule : rules[setting.id]
  const check =
    own === undefined
      ? libraryCheck(setting)
      : { setting, ...ownCheck(own, setting.options as never) }
  const { message } = setting
  if (message === undefined) return check
  return { ...check, notes: () => check.notes().map((note) => ({ ...note, message })) }
}
