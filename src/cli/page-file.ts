import { replaceFile } from '../workspace/atomic'
import { checkReportFile } from './write-output'

export const checkPageFile = (file: string): void =>
  checkReportFile('--html', file, ['.html', '.htm'])

export function writePage(file: string, html: string): void {
  checkPageFile(file)
  replaceFile(file, html)
}
