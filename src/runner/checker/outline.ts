import ts from 'typescript'
import type { OutlinedTest } from './report'
import { chainOf, findAll, lineAt } from './syntax'

type Callback = ts.ArrowFunction | ts.FunctionExpression

function callbackOf(call: ts.CallExpression): Callback | undefined {
  return call.arguments.findLast((arg) => ts.isArrowFunction(arg) || ts.isFunctionExpression(arg))
}

function isCallOf(callee: RegExp): (node: ts.Node) => node is ts.CallExpression {
  return (node): node is ts.CallExpression =>
    ts.isCallExpression(node) &&
    callee.test(chainOf(node.expression).join('.')) &&
    callbackOf(node) !== undefined
}

const isTest = isCallOf(/^[xf]?(it|test)\b(?!\.skip)/)
const isDescribe = isCallOf(/^[xf]?describe\b/)
const isProperty = isCallOf(/^(fc\.)?(property|asyncProperty)$/)

function titleOf({ arguments: [title] }: ts.CallExpression): string {
  return title !== undefined && ts.isStringLiteralLike(title)
    ? title.text
    : (title?.getText() ?? '')
}

function describesAround(node: ts.Node): string[] {
  const around = ts.findAncestor(node.parent, isDescribe)
  return around === undefined ? [] : [...describesAround(around), titleOf(around)]
}

function bodyOf({ body }: Callback): string {
  if (!ts.isBlock(body)) return body.getText()
  const lines = body
    .getText()
    .slice(1, -1)
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n')
  const indent = /^\s*/.exec(lines[0] ?? '')?.[0] ?? ''
  return lines
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
    .join('\n')
}

const outlines = new WeakMap<ts.SourceFile, OutlinedTest[]>()

/** The tests of a spec file, read without running it. */
export function outlineOf(file: string, source: ts.SourceFile): OutlinedTest[] {
  const outline = outlines.get(source) ?? readOutline(file, source)
  outlines.set(source, outline)
  return outline
}

function readOutline(file: string, source: ts.SourceFile): OutlinedTest[] {
  return findAll(source, isTest).map((test) => {
    const callback = callbackOf(test)
    const [property, another] = findAll(test, isProperty)
    const predicate = property && !another ? callbackOf(property) : undefined
    return {
      name: [...describesAround(test), titleOf(test)].join(' > '),
      file,
      firstLine: lineAt(source, test.getStart()),
      lastLine: lineAt(source, test.getEnd()),
      code: callback === undefined ? '' : bodyOf(callback),
      parameters:
        predicate?.parameters.map(({ name }) => name.getText().replace(/\s+/g, ' ')) ?? [],
    }
  })
}
