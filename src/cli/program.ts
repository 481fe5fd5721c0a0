// Every command, with its arguments and its help. A command's code loads only when it is run.
import { Command, InvalidArgumentError, Option } from 'commander'
import { packageVersion } from '../base/installation'
import { withHomeFolder } from './home-folder'
import { EXIT, type ExitCode } from './output'

/** A module under commands/. It gets the arguments in order, and then the options. */
interface CommandModule {
  run(...args: unknown[]): ExitCode | void | Promise<ExitCode | void>
}

function seconds(text: string): number {
  const value = Number(text)
  if (Number.isFinite(value) && value > 0) return value
  throw new InvalidArgumentError('Give a number of seconds above 0, such as 30.')
}

function port(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 2 ** 16) return Number(text)
  throw new InvalidArgumentError('Give a port from 1024 to 65535, or 0 for any that is free.')
}

function ordinal(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a number from 1 up.')
}

/** Any argument may be a path. */
function expanded(argument: unknown): unknown {
  if (Array.isArray(argument)) return argument.map(expanded)
  return typeof argument === 'string' ? withHomeFolder(argument) : argument
}

const EXPLANATION = `
<exercise> is a slug or a folder. Inside a solution's folder, leave it out.
<candidate> is 2 (your second iteration), example/2, ref/single-minutes, ref/3,
current (your working copy, and the default), or a path.

Examples:
  reprise                      Watch your solution, and judge every save
  reprise start clock          Lay out an exercise
  reprise submit clock         Save an iteration
  reprise challenge clock      Get a goal for your next solution
  reprise compare clock        Set your designs beside the references
  reprise help compare         More on one command`

export function buildProgram(finish: (code: ExitCode) => void): Command {
  const program = new Command('reprise')
    .description('Solve a TypeScript exercise, solve it another way, and compare the designs.')
    .version(packageVersion())
    .configureHelp({
      subcommandTerm: (command) =>
        `${command.name()} ${command.usage().replace('[options]', '').trim()}`,
    })
    .exitOverride()
    .showHelpAfterError('`reprise --help` lists the commands, with examples.')
    .addHelpText('after', EXPLANATION)

  function command(
    usage: string,
    summary: string,
    load: () => Promise<CommandModule>,
    examples: string[],
  ): Command {
    const name = usage.split(' ', 1)[0] ?? ''
    return program
      .command(usage)
      .description(summary)
      .option('--json', 'print the result as JSON')
      .option('-y, --yes', 'answer yes to any question')
      .showHelpAfterError(`\`reprise help ${name}\` shows how to use it.`)
      .addHelpText(
        'after',
        ['\nExamples:', ...examples.map((args) => `  reprise ${name} ${args}`.trimEnd())].join(
          '\n',
        ),
      )
      .action(async (...args: unknown[]) =>
        finish((await (await load()).run(...args.map(expanded))) ?? EXIT.success),
      )
  }
  const timeout = [
    '--timeout <seconds>',
    'the time limit for one test (default: 10, or 20 in a spec from Exercism)',
    seconds,
  ] as const
  const runForeign = ['--run', "let other people's code run, confined"] as const

  program.commandsGroup('Learning:')
  command(
    'watch [exercise]',
    'Judge every save. Plain `reprise` does this too',
    () => import('./commands/watch'),
    ['', 'clock --poll'],
  )
    .option('--poll', 'look for saves by polling, for file systems without events')
    .option(...timeout)
    .addOption(new Option('--bare').hideHelp())
  command('init [dir]', 'Make a workspace', () => import('./commands/init'), ['my-track'])
  command('list', 'Show the track and your progress', () => import('./commands/list'), [
    '',
    '--json',
  ])
  command('start [exercise]', 'Lay out a working copy', () => import('./commands/start'), ['clock'])
  command(
    'test [exercise] [candidate]',
    'Run the spec and the type checker',
    () => import('./commands/test'),
    [
      'clock',
      'clock -t minus',
      'clock 2 --all',
      'clock ./attempt.ts --timeout 30',
      'solutions --junit results.xml',
    ],
  )
    .option('-t, --test <text>', 'run only the tests with this text in their names')
    .option('--all', 'show every failure, not only the first')
    .option('--junit <file>', 'also write the results as JUnit XML, for CI', withHomeFolder)
    .option(...timeout)
    .option(...runForeign)
  command('hint [exercise]', 'Show the next hint', () => import('./commands/hint'), [
    'clock',
    'clock --part 3',
  ])
    .option(
      '--part <number>',
      'for this part, and not the one that your last test run was at',
      ordinal,
    )
    .option('--all', 'show every hint')

  program.commandsGroup('When you are stuck:')
  command(
    'explain [id]',
    'Explain a compiler error, advice or a finding',
    () => import('./commands/explain'),
    ['TS2322', 'loose-equality', 'leaks-state', ''],
  )
  command(
    'try [exercise] [expression]',
    'Show a value and its type, or open a REPL',
    () => import('./commands/try'),
    [
      'clock "new Clock(25, 3).toString()"',
      'clock',
      'narrowing --example',
      'narrowing --example 2',
    ],
  )
    .option('--example [number]', 'run an example from the instructions, or list them', ordinal)
    .option('--candidate <candidate>', 'use this code, and not your working copy')
    .option(...timeout)
    .option(...runForeign)
  command(
    'debug [exercise] [candidate]',
    'Run the failing test in a debugger',
    () => import('./commands/debug'),
    ['clock', 'clock -t "passes midnight"'],
  )
    .option('-t, --test <text>', 'debug a test with this text in its name')
    .option('--port <port>', 'the port for the debugger, if it is free', port, 9229)

  program.commandsGroup('Iterations:')
  command(
    'submit [exercise]',
    'Save an iteration, passing or not',
    () => import('./commands/submit'),
    ['clock -m "Two fields"'],
  )
    .option('-m, --message <note>', 'a note on what you tried')
    .option('--no-feedback', 'check no challenge, and give no advice')
    .option(...timeout)
  command(
    'history [exercise] [author]',
    'List saved iterations',
    () => import('./commands/history'),
    ['clock', 'clock example'],
  )
  command(
    'show [exercise] [candidate]',
    "Print a candidate's code and notes",
    () => import('./commands/show'),
    ['clock 1', 'clock ref/single-minutes'],
  )
  command(
    'diff [exercise] [a] [b]',
    'Show code changes, and tests fixed or broken',
    () => import('./commands/diff'),
    ['clock 1 2', 'clock 2 ref/3', 'clock'],
  )
    .option(...timeout)
    .option(...runForeign)
  command(
    'reset [exercise]',
    'Go back to the stub, saving your work first',
    () => import('./commands/reset'),
    ['clock'],
  )
  command(
    'restore [exercise] [candidate]',
    'Go back to a candidate, saving your work first',
    () => import('./commands/restore'),
    ['clock 1'],
  ).option('--run', "accept that someone else's code will run as your own")

  program.commandsGroup('Designs:')
  command(
    'challenge [exercise] [candidate]',
    'Get a goal for your next solution',
    () => import('./commands/challenge'),
    ['clock', 'clock --hint', 'clock 2 --all'],
  )
    .option('--hint', 'also give a hint')
    .option('--all', 'show every open challenge, not only the next')
    .option(...timeout)
    .option(...runForeign)
  command(
    'compare [exercise] [candidates...]',
    'Set designs side by side',
    () => import('./commands/compare'),
    ['clock', 'clock 1 2 ref/3 --no-cost', 'clock --html clock.html'],
  )
    .option('--html <file>', 'also write a page, with the code and charts', withHomeFolder)
    .option('--no-cost', 'leave out what needs timing')
    .option('--fresh', 'reuse nothing that was worked out for the references before')
    .option(...timeout)
    .option(...runForeign)
  command(
    'analyze [exercise] [candidate]',
    'Get advice on the code',
    () => import('./commands/analyze'),
    ['clock', 'clock 2 --all', 'clock ./attempt.ts --json'],
  )
    .option('--all', 'show every point, not only the three that matter most')
    .option(...runForeign)
    .option('--no-run', 'only read the code')
    .option(...timeout)

  program.commandsGroup('Mentoring:')
  command(
    'share [exercise]',
    'Write iterations and their comments to one file',
    () => import('./commands/share'),
    [
      'clock --out clock.json --as "Your Name"',
      '--author learner --out reply.json',
      '--all --out replies',
    ],
  )
    .requiredOption('-o, --out <file>', 'the file to write', withHomeFolder)
    .option('--author <author>', "send a learner's work back, with your comments")
    .addOption(
      new Option('--all', 'one file for each learner, in the folder after --out').conflicts(
        'author',
      ),
    )
    .option('--unsent', 'with --all: only for those who have something new from you')
    .option('--as <name>', 'the name that signs your shares and comments (remembered)')
  command(
    'import <path>',
    'Take in a share, a workspace, a .ts file, or a folder of these',
    () => import('./commands/import'),
    ['clock.json --as learner', 'attempt.ts --exercise clock', 'submissions/'],
  )
    .option('--as <author>', 'what to call the sender here')
    .option('--exercise <slug>', 'the exercise of a .ts file whose name does not say')
  command(
    'review [author] [exercise]',
    "Open the mentor's page: the queue, each solution, the class",
    () => import('./commands/review'),
    [
      '',
      'clock --run',
      'learner clock --html review.html',
      '--run --json',
      '--run --track-spec --csv class.csv',
    ],
  )
    .option('--run', "first judge everyone's code, confined")
    .option('--fresh', 'with --run: use no verdict from an earlier run')
    .option('--track-spec', "judge by the track's spec, even work that came with its own")
    .option(
      '--findings',
      'with --run: check findings and challenges in every solution too (slower)',
    )
    .option('--no-findings', 'with --run and --html, --csv or --json: verdicts only')
    .option('--csv <file>', 'write one row for each learner and exercise, and stop', withHomeFolder)
    .option('--html <file>', 'write a read-only copy of the page, and stop', withHomeFolder)
    .option('--port <number>', 'the port to serve on', port)
    .option('--no-open', "print the page's address, and open no browser")
    .option(...timeout)
  const onThread = (flag: string, meaning: string): Option =>
    new Option(`--${flag} <id>`, meaning).conflicts(
      [
        'reply',
        'resolve',
        'reopen',
        'delete',
        'edit',
        'line',
        'file',
        'remarks',
        'challenge',
      ].filter((other) => other !== flag),
    )
  command(
    'comment [exercise] [iteration]',
    'Write, answer, resolve or list comments',
    () => import('./commands/comment'),
    [
      'clock learner/2 --line 12-14 -m "What if this is negative?"',
      'clock learner --remark "one field"',
      'clock learner --line 7 --suggest "  return total % DAY"',
      'clock learner --challenge immutable',
      'clock',
      '--reply 3f9c21ab -m "Fixed in iteration 3"',
      '--resolve 3f9c21ab',
    ],
  )
    .option('-m, --message <text>', 'what to say, in Markdown')
    .option('-l, --line <lines>', 'the line, or a range such as 12-14')
    .option('--file <name>', 'the file of those lines, if it is a helper')
    .addOption(onThread('reply', 'answer a comment'))
    .addOption(onThread('resolve', 'close a thread'))
    .addOption(onThread('reopen', 'open it again'))
    .addOption(
      onThread('delete', 'take back a message of your own').conflicts([
        'message',
        'remark',
        'suggest',
      ]),
    )
    .addOption(onThread('edit', 'replace the text of a message of your own'))
    .option('--suggest <code>', 'suggest this code in place of the lines')
    .option('--challenge <id>', "set one of the exercise's challenges")
    .option('--remark <title>', 'say a reusable remark')
    .option('--remarks', 'list the reusable remarks')
    .option('--keep-as <title>', 'add this text to your reusable remarks')
  command(
    'approve <exercise> <iterations...>',
    'Approve iterations, or mark them as seen',
    () => import('./commands/approve'),
    ['clock north south/2', 'clock north --seen', 'clock north --undo'],
  )
    .option('--seen', 'take them out of the queue, and tell the learner nothing')
    .addOption(new Option('--undo', 'take back your approval, or your mark').conflicts('seen'))
  command(
    'apply <id>',
    "Apply a mentor's suggestion, saving your work first",
    () => import('./commands/apply'),
    ['3f9c21ab'],
  )

  program.commandsGroup('Authoring:')
  command(
    'verify [exercises...]',
    'Check exercises against the standard',
    () => import('./commands/verify'),
    ['', 'clock', '--fresh', 'clock --mutants'],
  )
    .option('--fresh', 'run every check again, even on exercises that have not changed')
    .option('--record', 'first write down how each mistake fails, for its diagnosis')
    .option('--mutants', 'also check that the tests notice each small change to a reference')
  command('new <slug>', 'Lay out an exercise of your own', () => import('./commands/new'), [
    'word-count',
  ])

  program.commandsGroup('Exercism:')
  command(
    'exercism <tool> <slug> <in> <out>',
    "Be Exercism's test runner (run) or analyzer (analyze)",
    () => import('./commands/exercism'),
    ['run clock ./clock ./out', 'analyze clock ./clock ./out'],
  ).option(timeout[0], 'the time limit for one test (default: 18 for the whole run)', seconds)

  return program.helpCommand('help [command]', 'Show the help for a command')
}
