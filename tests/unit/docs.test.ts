import fs from 'node:fs'
import path from 'node:path'
import { buildProgram } from '../../src/cli/program'
import { brokenLinks } from '../../src/verify/prose'
import { PROJECT, projectText } from '../support/workspace'

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...fs
    .readdirSync(path.join(PROJECT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

it('has no link that leads nowhere', () => {
  expect(PAGES.flatMap((page) => brokenLinks(path.join(PROJECT, page)))).toEqual([])
})

it('documents every command', () => {
  const manual = PAGES.filter((page) => page !== 'CONTRIBUTING.md')
    .map((page) => projectText(page))
    .join('\n')
  const commands = buildProgram(() => {}).commands.map((command) => command.name())
  expect(commands).toContain('verify')
  expect(commands.filter((name) => !manual.includes(`reprise ${name}`))).toEqual([])
})

it('has examples in the help of every command', () => {
  for (const command of buildProgram(() => {}).commands) {
    let help = ''
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp()
    expect(help).toContain(`Examples:\n  reprise ${command.name()}`)
  }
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
