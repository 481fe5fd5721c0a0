import path from 'node:path'
import * as v from 'valibot'
import { isFile, realPath } from '../base/files'
import { jsonText, readJson } from '../base/json-file'
import { UserError } from '../base/errors'
import { replaceFile } from './atomic'

export const WORKSPACE_FORMAT = 2
export const MARKER = 'reprise.json'

/** A folder with reprise.json, solutions/ and iterations/. */
export interface Workspace {
  readonly root: string
}

const markerSchema = v.looseObject({ format: v.picklist([1, WORKSPACE_FORMAT]) })

export function openWorkspace(root: string): Workspace {
  try {
    readJson(path.join(root, MARKER), markerSchema, WORKSPACE_FORMAT)
  } catch (error) {
    if (!(error instanceof UserError) || error.constructor !== UserError) throw error
    throw new UserError(`${error.message}\nIt should hold { "format": ${WORKSPACE_FORMAT} }.`)
  }
  return { root: realPath(root) }
}

/**
 * Call this before writing what format 1 did not have. Nothing else needs to change, but an older
 * Reprise must now refuse the workspace, where it would show only a part of it.
 */
export function upgradeFormat({ root }: Workspace): void {
  const file = path.join(root, MARKER)
  const marker = isFile(file) ? readJson(file, markerSchema, WORKSPACE_FORMAT) : undefined
  if (marker?.format === 1) replaceFile(file, jsonText({ ...marker, format: WORKSPACE_FORMAT }))
}

export function findWorkspace(from: string = process.cwd()): Workspace | undefined {
  for (let folder = path.resolve(from); ; folder = path.dirname(folder)) {
    if (isFile(path.join(folder, MARKER))) return openWorkspace(folder)
    if (folder === path.dirname(folder)) return undefined
  }
}

export function needWorkspace(workspace: Workspace | undefined): Workspace {
  if (workspace !== undefined) return workspace
  throw new UserError(
    `This folder is not in a workspace: there is no ${MARKER} here or above.\n` +
      'Go to your workspace, or make one with `reprise init`.',
  )
}

export function solutionFolder({ root }: Workspace, slug: string): string {
  return path.join(root, 'solutions', slug)
}

/** Inside .reprise/, which holds nothing that would be missed. */
export function cacheFile({ root }: Workspace, ...parts: string[]): string {
  return path.join(root, '.reprise', ...parts)
}
