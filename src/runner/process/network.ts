// Keeps confined code off the network, by the best means that this machine has.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { isFile } from '../../base/files'
import { distFile } from '../../base/installation'

/** `node` is its permission model, and `worker` is no-network.ts alone, which every kind loads too. */
export type NetworkProtection = 'unshare' | 'bubblewrap' | 'node' | 'worker'

/** A program that starts another in a network namespace of its own. */
export interface Launcher {
  readonly protection: NetworkProtection
  readonly program: string
  readonly args: readonly string[]
}

const LAUNCHERS: readonly Launcher[] = [
  { protection: 'unshare', program: 'unshare', args: ['-rn'] },
  {
    protection: 'bubblewrap',
    program: 'bwrap',
    args: ['--dev-bind', '/', '/', '--unshare-net', '--die-with-parent'],
  },
]

const TRIAL_LIMIT_MS = 20_000

/** A relative entry in PATH could lead into a learner's folder. */
function findProgram(name: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, name))
    .find(isFile)
}

/** Many systems have these programs and forbid namespaces, so only trying tells. */
function works({ program, args }: Launcher): boolean {
  const trial = [...args, process.execPath, '--check', distFile('runner', 'process', 'channel.js')]
  const options = { env: {}, stdio: 'ignore', timeout: TRIAL_LIMIT_MS } as const
  return spawnSync(program, trial, options).status === 0
}

let known: { readonly launcher: Launcher | undefined } | undefined

export function networkLauncher(): Launcher | undefined {
  known ??= {
    launcher: (process.platform === 'linux' ? LAUNCHERS : [])
      .map((each) => ({ ...each, program: findProgram(each.program) ?? '' }))
      .find((each) => each.program !== '' && works(each)),
  }
  return known.launcher
}

export function networkProtection(): NetworkProtection {
  const hasPermission = process.allowedNodeEnvironmentFlags.has('--allow-net')
  return networkLauncher()?.protection ?? (hasPermission ? 'node' : 'worker')
}

export const PROTECTION_SENTENCES: Readonly<Record<NetworkProtection, string>> = {
  unshare: 'The operating system cuts it off from the network, with unshare.',
  bubblewrap: 'The operating system cuts it off from the network, with bubblewrap.',
  node: 'The permission model of Node.js cuts it off from the network.',
  worker:
    'Reprise switches off the network functions inside its process. This is the weakest ' +
    'protection: with Node.js 26, the permission model does it.',
}
