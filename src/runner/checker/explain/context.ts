// What an explanation can say about one compiler error: the names and types on its line.
import ts from 'typescript'
import { cut } from '../../../base/words'

export interface ErrorContext {
  /** The code that the compiler underlines, between backticks. */
  readonly code: string
  /** The innermost node that covers it. */
  readonly node: ts.Node
  /** The names and types that the message's first line quotes, each between backticks. */
  readonly quoted: readonly string[]
  /** The whole message. */
  readonly message: string
}

/** For a case that the usual lesson for its code is not about. */
export interface WithLesson {
  readonly text: string
  readonly lesson: string | undefined
}

/** It returns nothing for a case of which it is unsure. */
export type Explainer = (context: ErrorContext) => string | WithLesson | undefined
export type Explainers = Readonly<Record<number, Explainer>>

const MAX_CODE_LENGTH = 50

export const asCode = (text: string): string =>
  `\`${cut(text.replace(/\s+/g, ' ').replaceAll('`', "'"), MAX_CODE_LENGTH)}\``

export const codeOf = (node: ts.Node): string => asCode(node.getText())

function nodeAt(root: ts.Node, start: number, end: number): ts.Node {
  const child = ts.forEachChild(root, (each) =>
    each.getStart() <= start && end <= each.getEnd() ? each : undefined,
  )
  return child === undefined ? root : nodeAt(child, start, end)
}

export function contextOf(source: ts.SourceFile, diagnostic: ts.Diagnostic): ErrorContext {
  const { start = 0, length = 0, messageText } = diagnostic
  const headline = typeof messageText === 'string' ? messageText : messageText.messageText
  return {
    code: asCode(source.text.slice(start, start + length)),
    node: nodeAt(source, start, start + length),
    quoted: Array.from(headline.matchAll(/(?<=^|\s)'(.+?)'(?=[\s.,?:]|$)/g), ([, text = '']) =>
      asCode(text),
    ),
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }
}

/** The name of the function around a node, or words for one that has none. */
export function functionAround(node: ts.Node): string {
  const around = ts.findAncestor(node, ts.isFunctionLike)
  const name = around && ts.getNameOfDeclaration(around)
  return name ? codeOf(name) : 'this function'
}

/** What the call around a node calls: `push` for `items.push(x)`. */
export function calleeAround(node: ts.Node): string {
  const call = ts.findAncestor(node, ts.isCallOrNewExpression)
  if (call === undefined) return 'this function'
  const { expression } = call
  return codeOf(ts.isPropertyAccessExpression(expression) ? expression.name : expression)
}

/** `clock` for the `hour` in `clock.hour`. */
export function receiverOf({ parent }: ts.Node): string {
  return ts.isPropertyAccessExpression(parent) ? codeOf(parent.expression) : 'this value'
}
