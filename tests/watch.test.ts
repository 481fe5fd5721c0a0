import fs from 'node:fs'
import { readHistory } from '../src/workspace/history'
import { descendantsOf, eventually, RealTerminal, untilGone } from './support/terminal'
import { BIN, CLOCK, clockCase, clockReference, clockWorkspace, Folder } from './support/workspace'

const RIGHT = clockReference('3-single-minutes')
const throwing = (message: string, before = '') =>
  RIGHT.replace(
    'const total =',
    `${before}\nif (hour) throw new Error('${message}')\nconst total =`,
  )
const ENDLESS = RIGHT.replace('const total =', 'while (hour) {}\nconst total =')
const ESC = '\x1b'

describe('watch mode', () => {
  let workspace: Folder
  let terminal: RealTerminal

  beforeEach(async () => {
    workspace = clockWorkspace()
    terminal = new RealTerminal(workspace.root, [])
    await terminal.shows(/0 of \d+ tests pass/)
  })

  afterEach(async () => {
    terminal.process.kill()
    await terminal.exited()
  })

  it('opens on the first failure, and has keys for hints, the instructions and all failures', async () => {
    expect(terminal.screen).toContain(`Edit ${CLOCK}`)
    expect(terminal.screen).toContain('Part 1 of 5: Show the time')
    expect(terminal.screen).toContain('Error: Write the constructor')
    expect(terminal.screen).toMatch(/0 of \d+ solved/)
    expect(terminal.screen).toContain('Build a clock')
    expect(terminal.screen).toContain('h hint')
    expect(terminal.screen).not.toContain('x reset')
    expect(terminal.screen).not.toContain('esc back')

    terminal.press('h')
    await terminal.shows('Hint 1 of 3')
    terminal.press('h')
    await terminal.shows('Hint 2 of 3')
    terminal.press('i')
    await terminal.shows('What to write')
    terminal.press(' ')
    await terminal.shows('lines above')
    terminal.press('a')
    await terminal.shows('gives a small hour a leading zero')
    terminal.press(ESC)
    await terminal.shows('Build a clock')
    terminal.press('c')
    await terminal.shows('You have not passed yet')
    terminal.press('n')
    await terminal.shows('Write the constructor')

    // It fits a smaller window, keys and all.
    terminal.resize(50, 14)
    await terminal.shows(/^─{50}$[^]*q quit\s*$/m)
    terminal.resize(80, 24)
    await terminal.shows(/^─{80}$/m)
  })

  it('judges every kind of save', async () => {
    // A save by rename, beside swap and lock files, with what the test printed.
    workspace.write('solutions/clock/.clock.ts.swp', 'not code')
    workspace.write('solutions/clock/clock.spec.ts~', 'not code')
    fs.symlinkSync('nowhere', workspace.path('solutions/clock/.#clock.spec.ts'))
    const draft = workspace.write(
      'solutions/clock/draft',
      throwing('renamed', 'console.log("hour", hour)'),
    )
    fs.renameSync(draft, workspace.path(CLOCK))
    await terminal.shows('Error: renamed')
    await terminal.shows('hour 14')

    // It judges the newest of many quick saves.
    for (let save = 1; save <= 12; save++) {
      workspace.write(CLOCK, throwing(`save ${save}.`))
      await new Promise((resolve) => setTimeout(resolve, save * 5))
    }
    await terminal.shows(/run \d+[^]*Error: save 12\./)

    // It does not wait out an endless loop when the next save comes.
    workspace.write(CLOCK, ENDLESS)
    await terminal.shows('running…')
    workspace.write(CLOCK, throwing('after the loop'))
    await terminal.shows('Error: after the loop')
    expect(terminal.raw).not.toContain('ran out of time')

    // It survives a deleted file, and a deleted folder.
    fs.rmSync(workspace.path(CLOCK))
    await terminal.shows('does not exist')
    fs.rmSync(workspace.path('solutions/clock'), { recursive: true })
    workspace.write(CLOCK, clockCase('whole-day-back'))
    await terminal.shows('Received: "24:00"')
  })

  it('offers a challenge after a pass, sees it met, and says what got better', async () => {
    workspace.write(CLOCK, clockReference('2-euclidean-remainder'))
    await terminal.shows(/Press s to submit[^]*never changes[^]*turns your 00:00 into 00:01/)
    terminal.press('h')
    await terminal.shows('Hint: What could')
    await terminal.shows(/g other challenge/)

    // While the note is typed, keys such as q and n are letters.
    terminal.press('squick, and nearly right!\x7f\r')
    await terminal.shows('Saved as iteration 1.')
    expect(readHistory(workspace, 'me', 'clock').iterations[0].note).toBe('quick, and nearly right')
    expect(terminal.screen).toMatch(/1 of \d+ solved/)
    expect(terminal.screen).not.toContain('s submit')

    workspace.write(CLOCK, RIGHT)
    await terminal.shows(
      /Challenge met: Make a clock that never changes[^]*Challenge: Throw an error/,
    )
    terminal.press('s\r')
    await terminal.shows(/Saved as iteration 2[^]*Better than iteration 1: it meets/)

    terminal.press('e')
    await terminal.shows('ref/single-minutes  reference 3 of 4')
    terminal.press(`d${ESC}[D`)
    await terminal.shows(/Known flaw: `plus`[^]*Your code +│ ref\/euclidean-remainder/)
    terminal.press(`e${ESC}[D${ESC}[D`)
    await terminal.shows('Four clocks')
    terminal.press(ESC)
    await terminal.shows('Saved as iteration 2')
    terminal.press('c')
    await terminal.shows('Clock: 6 designs')
    terminal.press(ESC)
    await terminal.shows('Saved as iteration 2')
    terminal.press('l')
    await terminal.shows('> ✓ clock')
    // NO_COLOR is set.
    expect(terminal.raw).not.toMatch(new RegExp(`${ESC}\\[[\\d;]*m`))
  })

  it.each([
    ['going on', 'n'],
    ['quitting', 'q'],
  ])('saves an unsaved pass on %s', async (_way, key) => {
    workspace.write(CLOCK, RIGHT)
    await terminal.shows('Press s to submit')
    terminal.press(key)
    await terminal.shows('Your passing solution to Clock is saved as iteration 1.')
    expect(readHistory(workspace, 'me', 'clock').iterations).toMatchObject([
      { result: { status: 'pass' } },
    ])
  })

  it('keeps the only pass when the learner quits in the middle of a challenge', async () => {
    workspace.write(CLOCK, RIGHT)
    await terminal.shows('Challenge: Throw an error')
    workspace.write(CLOCK, throwing('half done'))
    await terminal.shows(/Challenge: Throw an error[^]*Error: half done/)
    terminal.press('q')
    await terminal.exited()
    expect(workspace.read(workspace.saved('me/clock/1/clock.ts'))).toBe(RIGHT)
    expect(workspace.read(CLOCK)).toContain('half done')
  })

  it('saves the work before a reset, opens an exercise from the list, and goes on to the next', async () => {
    workspace.write(CLOCK, throwing('unsaved work'))
    await terminal.shows('Error: unsaved work')
    terminal.press('x')
    await terminal.shows('Go back to the stub?')
    terminal.press('y')
    await terminal.shows(/reprise restore clock 1[^]*Write the constructor/)
    expect(workspace.read(workspace.saved('me/clock/1/clock.ts'))).toContain('unsaved work')

    const { exercises } = (await workspace.run('list', '--json')).json
    terminal.press('l')
    await terminal.shows('> ● clock')
    terminal.press(`${ESC}[H\r`)
    await terminal.shows(`Edit solutions/${exercises[0].slug}/`)
    terminal.press('n')
    await terminal.shows(`Edit solutions/${exercises[1].slug}/`)
  })

  it('saves the code and no verdict when the learner quits during a submit', async () => {
    workspace.write(CLOCK, throwing('first'))
    await terminal.shows('Error: first')
    workspace.write(CLOCK, ENDLESS)
    terminal.press('s\r')
    await terminal.shows('Submitting…')
    terminal.press('q')
    await terminal.exited()
    expect(terminal.exitCode).toBe(0)
    expect(readHistory(workspace, 'me', 'clock').iterations).toMatchObject([{ result: undefined }])
    expect(workspace.read(workspace.saved('me/clock/1/clock.ts'))).toBe(ENDLESS)
  })

  it('quits, leaving no process and the terminal as it was', async () => {
    const children = descendantsOf(terminal.process.pid)
    expect(children.length).toBeGreaterThan(1)
    terminal.press('q')
    await terminal.exited()
    await untilGone(children)
    expect(terminal.exitCode).toBe(0)
    expect(terminal.isOnAlternateScreen).toBe(false)
  })
})

describe('ending in the middle of an endless loop', () => {
  // Stays alive as a shell would, so that the terminal outlives the command.
  const SHELL = [
    '-e',
    "require('child_process').spawnSync(process.execPath, process.argv.slice(1), { stdio: 'inherit' }); setInterval(() => {}, 1000)",
    '--',
    BIN,
  ]

  it.each(['Ctrl-C', 'SIGKILL'])('leaves nothing behind after %s', async (way) => {
    const workspace = clockWorkspace()
    const terminal = new RealTerminal(workspace.root, ['watch', 'clock', '--poll'], {}, SHELL)
    await terminal.shows('run 1')
    workspace.write(CLOCK, ENDLESS)
    await terminal.shows('running…')

    const processes = descendantsOf(terminal.process.pid)
    if (way === 'Ctrl-C') terminal.press('\x03')
    else process.kill(processes[0]!, 'SIGKILL')
    await untilGone(processes)
    await eventually(
      () => !terminal.isOnAlternateScreen,
      () => terminal.screen,
    )
    terminal.press('echoed again')
    await terminal.shows('echoed again')
  })
})

it('runs once and exits with 0 where there is no terminal', async () => {
  const workspace = new Folder()
  await workspace.run('init')
  const [first] = (await workspace.run('list', '--json')).json.exercises
  const { code, stdout } = await workspace.spawn()
  expect(code).toBe(0)
  expect(stdout).toContain(`solutions/${first.slug}/${first.slug}.ts`)
  expect(stdout).toMatch(/✗ \d+ of \d+ tests pass/)
})

it('shows the part and the diagnosis, gives the hint for that part, and lends the terminal to an editor', async () => {
  const workspace = clockWorkspace()
  workspace.write(CLOCK, RIGHT.replace('this.plus(-minutes)', 'this.plus(-Math.abs(minutes))'))
  const editor = workspace.write(
    'editor.js',
    `console.log('Editing', require('path').basename(process.argv[2]))
    process.stdin.once('data', () => {
      require('fs').writeFileSync(process.argv[2], ${JSON.stringify(RIGHT)})
      process.exit()
    })`,
  )
  const terminal = new RealTerminal(workspace.root, [], {
    VISUAL: `"${process.execPath}" "${editor}"`,
  })
  await terminal.shows('part 3 of 5')
  expect(terminal.screen).toMatch(/ignores the sign[^]*Part 3 of 5[^]*that many minutes later/)
  terminal.resize(150, 24)
  await terminal.shows(/● minus > .* Part 3 of 5/)
  terminal.press('h')
  await terminal.shows('Hint 1 of 2: The constructor wraps already')

  terminal.press('o')
  await terminal.shows('Editing clock.ts')
  expect(terminal.isOnAlternateScreen).toBe(false)
  terminal.press('q\r')
  await terminal.shows('and the types check')
  terminal.press('q')
  await terminal.exited()
})
