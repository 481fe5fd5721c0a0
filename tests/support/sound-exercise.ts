import fs from 'node:fs'
import path from 'node:path'
import { type Folder, PROJECT } from './workspace'

const SOUND = path.join(PROJECT, 'tests', 'fixtures', 'pile')

/** The files of a small exercise, in format 1, that passes `verify`. */
export function soundFiles(): Record<string, string> {
  const names = fs
    .readdirSync(SOUND, { recursive: true, encoding: 'utf8' })
    .filter((name) => path.extname(name))
  return Object.fromEntries(
    names.map((name) => [
      name.replaceAll(path.sep, '/'),
      fs.readFileSync(path.join(SOUND, name), 'utf8'),
    ]),
  )
}

/** Writes such files into a workspace, under another slug. */
export function writeExercise(workspace: Folder, slug: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    const file = `exercises/${slug}/${name.replace('pile', slug)}`
    workspace.write(file, text.replaceAll('./pile', `./${slug}`))
  }
}
