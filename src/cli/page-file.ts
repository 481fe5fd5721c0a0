import { isFile, isFolder } from '../base/files'
import { UserError } from '../base/errors'
import { replaceFile } from '../workspace/atomic'

/** Called before the long work. `--html clock.ts` is a slip that must not cost the solution. */
export function checkPageFile(file: string): void {
  if (isFolder(file) || file === '')
    throw new UserError('--html needs the name of a file, such as page.html.')
  if (isFile(file) && !/\.html?$/i.test(file)) {
    throw new UserError(
      `${file} exists and is not a page, so it was left alone. Give --html a name that ends in .html.`,
    )
  }
}

export function writePage(file: string, html: string): void {
  checkPageFile(file)
  replaceFile(file, html)
}
