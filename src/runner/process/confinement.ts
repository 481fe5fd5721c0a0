import path from 'node:path'
import { CODE_CACHE_FOLDER } from '../../../bin/code-cache'
import { isInside } from '../../base/files'
import { distFile, libraryFolders, packageRoot } from '../../base/installation'

/** The same on every machine, so that a learner and a mentor get the same verdict. */
const FIXED_ENVIRONMENT = { TZ: 'UTC', LC_ALL: 'en_US.UTF-8', FORCE_COLOR: '0', NODE_ENV: 'test' }

export function environmentFor(confined: boolean, scratch: string): NodeJS.ProcessEnv {
  // Node.js cannot start on Windows without SystemRoot.
  const inherited = confined
    ? { SystemRoot: process.env.SystemRoot, TMPDIR: scratch, TEMP: scratch, TMP: scratch }
    : process.env
  // Extra certificates are read at every start, and no worker goes online.
  const dropped = { NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined }
  return { ...inherited, ...dropped, ...FIXED_ENVIRONMENT }
}

/** Node's permission model: read our code, write the scratch folder, and start or connect to nothing. */
export function confinementFlags(scratch: string, others: readonly string[]): string[] {
  const readable = new Set([
    scratch,
    ...others,
    distFile(),
    path.join(packageRoot, 'bin'),
    CODE_CACHE_FOLDER,
    path.join(packageRoot, 'package.json'),
    path.join(packageRoot, 'node_modules'),
    ...libraryFolders(),
  ])
  // Node.js 20 aborts when one grant lies inside another.
  const outermost = [...readable].filter(
    (file) => ![...readable].some((other) => other !== file && isInside(other, file)),
  )
  const isStable = process.allowedNodeEnvironmentFlags.has('--permission')
  return [
    isStable ? '--permission' : '--experimental-permission',
    ...outermost.map((file) => `--allow-fs-read=${file}`),
    `--allow-fs-write=${scratch}`,
    `--require=${distFile('runner', 'process', 'no-network.js')}`,
  ]
}
