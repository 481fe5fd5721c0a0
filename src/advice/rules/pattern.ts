import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import ts from 'typescript'
import type { Pattern, Search, TypeKind } from '../pattern-schema'
import { expandSelector } from '../selector'
import { excerpt, type Note, noteAt, type RuleContext, type Rule } from './rule'
import { isRecursiveCall, isRepeated } from './syntax'
import { isOfKind, itemTypeOf } from './type-kinds'

type Options = Search & Pick<Pattern, 'message' | 'absent'>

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

/** As its author named it, and with an alias replaced by what it stands for. */
function spellingsOf(type: ts.Type, checker: ts.TypeChecker): string[] {
  const expand = ts.TypeFormatFlags.InTypeAlias | ts.TypeFormatFlags.NoTruncation
  return [checker.typeToString(type), checker.typeToString(type, undefined, expand)]
}

function hasType(node: TSESTree.Node, { type: wanted }: Search, context: RuleContext): boolean {
  if (wanted === undefined) return true
  const part = partOf(node, wanted.of)
  if (part === undefined) return false
  const { checker } = context
  const { is, isNot, holds, matches } = wanted
  const type = context.typeOf(part)
  const isAmong = (kinds: readonly TypeKind[], subject: ts.Type | undefined): boolean =>
    subject !== undefined && kinds.some((kind) => isOfKind(subject, kind, checker))
  return (
    (is === undefined || isAmong(is, type)) &&
    !isAmong(isNot ?? [], type) &&
    (holds === undefined || isAmong(holds, itemTypeOf(type, checker))) &&
    (matches === undefined || spellingsOf(type, checker).some((text) => RegExp(matches).test(text)))
  )
}

function fits(node: TSESTree.Node, pattern: Search, context: RuleContext): boolean {
  const { inLoop, recursive } = pattern
  return (
    (inLoop === undefined || inLoop === isRepeated(node)) &&
    (recursive === undefined || recursive === isRecursiveCall(node, context)) &&
    hasType(node, pattern, context)
  )
}

function noteOn(node: TSESTree.Node, { message }: Options, context: RuleContext): Note {
  const filled = message.replace(/\{\{(?!count\})([\w.]+)\}\}/g, (_all, path: string) => {
    const part = path === 'code' ? node : partOf(node, path)
    return part === undefined ? '…' : excerpt(context, part)
  })
  return noteAt(context, node, filled)
}

/** A rule that an exercise declares in its exercise.json. */
export const patternRule: Rule<Options> = (pattern) => {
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
