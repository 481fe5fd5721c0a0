import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { SourceMap } from 'node:module'
import WebSocket from 'ws'
import { BIN, PLAIN_ENV } from './workspace'

/** Runs `reprise debug` with a debugger that notes where it stops, by the source maps, and goes on after it has evaluated `atStop`. */
export async function debugStops(cwd: string, args: string[], atStop?: string) {
  const child = spawn(process.execPath, [BIN, 'debug', '--json', ...args], { cwd, env: PLAIN_ENV })
  const stops: { url: string; source: string; line: number }[] = []
  const scripts = new Map()
  let [stdout, stderr] = ['', '']
  let socket: WebSocket | undefined
  const send = (method: string, params = {}) =>
    socket.send(JSON.stringify({ id: 1, method, params }))

  function onMessage({ method, params }) {
    if (method === 'Debugger.scriptParsed') scripts.set(params.scriptId, params)
    if (method !== 'Debugger.paused') return
    const { scriptId, lineNumber, columnNumber } = params.callFrames[0].location
    const { url, sourceMapURL } = scripts.get(scriptId)
    const map = new SourceMap(
      JSON.parse(Buffer.from(sourceMapURL.split(',')[1], 'base64').toString()),
    )
    const { originalSource, originalLine } = map.findEntry(lineNumber, columnNumber) as never
    stops.push({ url, source: originalSource, line: originalLine + 1 })
    if (atStop) send('Runtime.evaluate', { expression: atStop })
    send('Debugger.resume')
  }

  child.stdout.on('data', (text) => (stdout += text))
  child.stderr.on('data', (text) => {
    const url = /(ws:\S+)\s/.exec((stderr += text))?.[1]
    if (url === undefined || socket !== undefined) return
    socket = new WebSocket(url)
      .on('open', () =>
        ['Debugger.enable', 'Runtime.runIfWaitingForDebugger'].forEach((method) => send(method)),
      )
      .on('message', (data) => onMessage(JSON.parse(String(data))))
      .on('error', () => {})
  })
  const [code] = await once(child, 'close')
  return { code, stops, stderr, json: JSON.parse(stdout) }
}
