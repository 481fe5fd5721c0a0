import { pathToFileURL } from 'node:url'
import { editorCommand } from '../../src/terminal/editor'
import { withLinks } from '../../src/terminal/links'
import { Folder } from '../support/workspace'

const place = { file: '/a b/$(x).ts', line: 3, column: 7 }

it.each([
  [{ EDITOR: 'vim' }, 'vim', ['+3', place.file], true],
  [
    { VISUAL: 'code --wait', EDITOR: 'vim' },
    'code',
    ['--wait', '--goto', `${place.file}:3:7`],
    false,
  ],
  [{ EDITOR: '"/my tools/subl.exe" -n' }, '/my tools/subl.exe', ['-n', `${place.file}:3:7`], false],
  [{ EDITOR: 'unheard-of' }, 'unheard-of', [place.file], true],
])('opens a line with %j', (env, program, args, needsTerminal) => {
  expect(editorCommand(place, env)).toEqual({ program, args, needsTerminal })
})

it('says what to set if there is no editor', () => {
  expect(() => editorCommand(place, { PATH: new Folder().root })).toThrow(
    'Set the environment variable EDITOR',
  )
})

it('links the paths that exist, with their lines, and only where links work', () => {
  const file = new Folder().write('my clock.ts', '')
  const text = `\x1b[36m${file}:3:7\x1b[39m and gone.ts:1:1`
  const link = `\x1b]8;;${pathToFileURL(file).href}#3\x1b\\${file}:3:7\x1b]8;;\x1b\\`
  expect(withLinks(text, () => true)).toBe(`\x1b[36m${link}\x1b[39m and gone.ts:1:1`)
  expect(withLinks(text, () => false)).toBe(text)
})
