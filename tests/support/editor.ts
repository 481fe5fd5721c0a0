import { spawn } from 'node:child_process'
import readline from 'node:readline'

/** The errors that an editor shows in a file, with only `opened` in its window. */
export async function editorErrors(opened: string, file: string): Promise<string[]> {
  const tsserver = require.resolve('typescript/lib/tsserver.js')
  const server = spawn(process.execPath, [tsserver, '--disableAutomaticTypingAcquisition'])
  const send = (seq: number, command: string, args: object) =>
    server.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: args })}\n`)
  send(1, 'open', { file, projectRootPath: opened })
  send(2, 'semanticDiagnosticsSync', { file })
  try {
    for await (const line of readline.createInterface({ input: server.stdout })) {
      const reply = line.startsWith('{') && JSON.parse(line)
      if (reply.request_seq === 2) return reply.body.map(({ text }) => text)
    }
    throw new Error('tsserver ended without an answer')
  } finally {
    server.kill()
  }
}
