import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { Pattern } from '../pattern-schema'
import { expandSelector } from '../selector'
import { excerpt, type Note, noteAt, type RuleContext, type Rule } from './rule'
import { isRecursiveCall, isRepeated } from './syntax'
import { isOfKind } from './type-kinds'

/** Follows a path such as `callee.object` or `arguments.0`. */
function partOf(node: TSESTree.Node, path: string | undefined): TSESTree.Node | undefined {
  const part = (path?.split('.') ?? []).reduce<unknown>(
    (value, key) => (value as Record<string, unknown> | null | undefined)?.[key],
    node,
  )
  return typeof part === 'object' && part !== null && 'range' in part
    ? (part as TSESTree.Node)
    : undefined
}

function hasType(node: TSESTree.Node, { type: wanted }: Pattern, context: RuleContext): boolean {
  if (wanted === undefined) return true
  const part = partOf(node, wanted.of)
  if (part === undefined) return false
  const { checker } = context
  const type = context.typeOf(part)
  return (
    (wanted.is?.some((kind) => isOfKind(type, kind, checker)) ?? true) &&
    !wanted.isNot?.some((kind) => isOfKind(type, kind, checker)) &&
    (wanted.matches === undefined || new RegExp(wanted.matches).test(checker.typeToString(type)))
  )
}

function fits(node: TSESTree.Node, pattern: Pattern, context: RuleContext): boolean {
  const { inLoop, recursive } = pattern
  return (
    (inLoop === undefined || inLoop === isRepeated(node)) &&
    (recursive === undefined || recursive === isRecursiveCall(node, context)) &&
    hasType(node, pattern, context)
  )
}

function noteOn(node: TSESTree.Node, { message }: Pattern, context: RuleContext): Note {
  const filled = message.replace(/\{\{(?!count\})([\w.]+)\}\}/g, (_all, path: string) => {
    const part = path === 'code' ? node : partOf(node, path)
    return part === undefined ? '…' : excerpt(context, part)
  })
  return noteAt(context, node, filled)
}

/** A rule that an exercise declares in its exercise.json. */
export const patternRule: Rule<Pattern> = (pattern) => {
  const matches: Note[] = []
  let start: Note | undefined
  let isExcused = false

  function listen(context: RuleContext): TSESLint.RuleListener {
    const { ast } = context.sourceCode
    const firstExport = ast.body.find(({ type }) => type.startsWith('Export'))
    start ??= noteOn(firstExport ?? ast, pattern, context)
    const listeners: Record<string, (node: TSESTree.Node) => void> = {}
    if (pattern.unless !== undefined) {
      listeners[`${expandSelector(pattern.unless)}:exit`] = () => (isExcused = true)
    }
    listeners[expandSelector(pattern.selector)] = (node) => {
      if (fits(node, pattern, context)) matches.push(noteOn(node, pattern, context))
    }
    return listeners
  }

  function notes(): Note[] {
    const isPresent = matches.length >= pattern.minCount
    if (isExcused || isPresent === pattern.absent) return []
    return (pattern.absent && start ? [start] : matches).map((note) => ({
      ...note,
      message: note.message.replaceAll('{{count}}', String(matches.length)),
    }))
  }

  return { listen, notes }
}
