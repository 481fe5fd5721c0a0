import fs from 'node:fs'
import path from 'node:path'
import iconv from 'iconv-lite'
import { Person } from './support/mentoring'
import { CLOCK, clockReference, clockWorkspace, PROJECT } from './support/workspace'

describe('a file that is not UTF-8', () => {
  it('is named once by every command that reads it', async () => {
    const workspace = clockWorkspace()
    workspace.write(CLOCK, iconv.encode(`// часы\n${clockReference('3-single-minutes')}`, 'koi8-r'))
    for (const command of [
      'test clock',
      'submit clock',
      'show clock',
      'analyze clock',
      'share clock --out out.json',
      `import ${CLOCK} --as north`,
    ]) {
      const { code, stdout, stderr } = await workspace.run(...command.split(' '))
      const times = (stdout + stderr).match(/clock\.ts\s+is\s+not\s+UTF-8/g)?.length
      expect({ command, code, times }).toEqual({ command, code: 0, times: 1 })
    }
  })

  it('is named when it is Markdown, and --json stays whole', async () => {
    const workspace = new Person()
    const pile = workspace.path('exercises/pile')
    fs.cpSync(path.join(PROJECT, 'tests/fixtures/pile'), pile, { recursive: true })
    workspace.write('exercises/pile/hints.md', iconv.encode('## ヒント\n\n配列\n', 'shift_jis'))
    const { json, stderr } = await workspace.run('hint', 'pile', '--json')
    expect(json.total).toBe(1)
    expect(stderr).toContain('hints.md is not UTF-8')
  })
})
