import fs from 'node:fs'
import path from 'node:path'
import { Folder, PROJECT, projectText, runNode } from './support/workspace'

const PAGES = [
  'README.md',
  ...fs
    .readdirSync(path.join(PROJECT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

it('has no link that leads nowhere', async () => {
  const script = `JSON.stringify(${JSON.stringify(PAGES)}.flatMap(require('./dist/verify/prose').brokenLinks))`
  expect((await runNode(['-p', script], PROJECT)).json).toEqual([])
})

it('documents every command', async () => {
  const manual = PAGES.map((page) => projectText(page)).join('\n')
  const commands = [
    ...(await new Folder().run('--help')).stdout.matchAll(/^ {2}(?!reprise|help)([a-z]+) /gm),
  ]
  expect(
    commands.map(([, name]) => name).filter((name) => !manual.includes(`reprise ${name}`)),
  ).toEqual([])
})

it('names no exercise in the general machinery', () => {
  const folder = path.join(PROJECT, 'src', 'compare')
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
  const naming = files.filter((name) =>
    /['"`]clock['"`]|\bClock\b/.test(fs.readFileSync(path.join(folder, name), 'utf8')),
  )
  expect(naming).toEqual([])
})
