import type { Advice } from '../../src/advice/advice'
import { adviceView } from '../../src/terminal/views/advice'

describe('the view of advice', () => {
  const item = (rule: string, line: number, more = {}): Advice => ({
    rule,
    grade: 'actionable',
    kind: 'design',
    file: 'a.ts',
    line,
    column: 1,
    message: `About ${rule}.`,
    code: `  code(${line})`,
    ...more,
  })
  const advice = [1, 2, 3, 4, 5].map((line) => item('one', line))
  advice.push(item('two', 6), item('three', 7), item('four', 8))
  const view = (...args: Parameters<typeof adviceView>) =>
    adviceView(...args).replace(/\p{Cc}\[\d+m/gu, '')

  it('shows three points, and counts one rule as one', () => {
    const text = view(advice, { width: 80 })
    expect(text.match(/About \w+|code\(\d\)/g)).toEqual([
      'code(1)',
      'About one',
      'code(6)',
      'About two',
      'code(7)',
      'About three',
    ])
    expect(text).toContain('Also on lines 2, 3, 4 and 5.')
    expect(text).toContain('1 more point.')
  })

  it('folds style into one line, which counts as a point', () => {
    const style = [item('a', 1), item('a', 2), item('b', 3)].map((each) => ({
      ...each,
      kind: 'style' as const,
    }))
    const text = view([item('one', 9), ...style], { width: 80 })
    expect(text).toContain('● style  a (2 lines), b (line 3)')
    expect(text.match(/About \w+/g)).toEqual(['About one'])
    expect(view([...advice, ...style], { width: 80 })).not.toContain('● style')
  })

  it('shows every place with all, and a reason once', () => {
    const text = view(advice, { width: 80, all: true })
    expect(text.match(/code\(\d\)/g)).toHaveLength(8)
    expect(text.match(/About \w+/g)).toEqual([
      'About one',
      'About two',
      'About three',
      'About four',
    ])
  })

  it('fits a narrow terminal, and prints no control character', () => {
    const long = `\x1b[2J ${'word '.repeat(40)}`
    const text = view([item('one', 1, { code: long, message: long })], { width: 40 })
    expect(text).not.toContain('\x1b')
    expect(text.split('\n').filter((line) => line.length > 40)).toEqual([])
  })
})
