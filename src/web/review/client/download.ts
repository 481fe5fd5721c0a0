import { ME } from '../../../workspace/owners'
import { paths, type SolutionName } from '../protocol'
import { ask, post } from './api'
import { attempt } from './toast'

function download(name: string, text: string, type: string): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([text], { type }))
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}

/** All of that author's work, and not only this solution. */
export function downloadShare({ author, exercise }: SolutionName): void {
  const write = async (): Promise<void> => {
    const { text, problems } = await post<{ text: string; problems: string[] }>(
      paths.share(author),
      { exercise },
    )
    download(`${author === ME ? 'share' : author}.reprise.json`, text, 'application/json')
    if (problems.length > 0)
      throw new Error(`The file was written, but this was left out: ${problems.join(' ')}`)
  }
  void attempt(write(), 'Send them the file. `reprise import` opens it.')
}

export function downloadCsv(): void {
  void attempt(
    ask<{ text: string }>(paths.csv).then(({ text }) => download('class.csv', text, 'text/csv')),
  )
}
