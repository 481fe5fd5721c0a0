// A server of the test's own on loopback, and code that tries every way to reach it.
import dgram from 'node:dgram'
import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'

export async function loopbackServer() {
  const contacts: string[] = []
  const tcp = http.createServer((_, response) => response.end('hello'))
  tcp.on('connection', () => contacts.push('tcp'))
  await once(tcp.listen(0, '127.0.0.1'), 'listening')
  const udp = dgram.createSocket('udp4', () => contacts.push('udp'))
  await once(udp.bind(0, '127.0.0.1'), 'listening')
  const [tcpPort, udpPort] = [(tcp.address() as AddressInfo).port, udp.address().port]
  const close = () => (tcp.closeAllConnections(), tcp.close(), udp.close())
  return { contacts, tcpPort, udpPort, close }
}

export const WAYS = ['fetch', 'net', 'http', 'udp', 'dns', 'listen']

/** A solution whose `tryAll` gives `reached` or an error's code for each of `WAYS`. */
export const callingHome = ({ tcpPort, udpPort }: { tcpPort: number; udpPort: number }) => `
import dgram from 'node:dgram'
import dns from 'node:dns/promises'
import { once } from 'node:events'
import http from 'node:http'
import net from 'node:net'

const ways: (() => Promise<unknown>)[] = [
  async () => (await fetch('http://127.0.0.1:${tcpPort}')).text(),
  async () => { const socket = net.connect(${tcpPort}, '127.0.0.1'); await once(socket, 'connect'); socket.destroy() },
  async () => once(http.get('http://127.0.0.1:${tcpPort}', { agent: false }, (reply) => reply.resume()), 'close'),
  async () => {
    const socket = dgram.createSocket('udp4')
    await new Promise((done) => socket.send('hi', ${udpPort}, '127.0.0.1', done))
    socket.close()
  },
  async () => {
    const resolver = new dns.Resolver({ timeout: 100, tries: 1 })
    resolver.setServers(['127.0.0.1:${udpPort}'])
    await resolver.resolve4('a.test').catch((error: { code: string }) => { if (error.code !== 'ETIMEOUT') throw error })
  },
  async () => { const server = net.createServer(); await once(server.listen(0, '127.0.0.1'), 'listening'); server.close() },
]

export async function tryAll(): Promise<unknown[]> {
  const outcomes: unknown[] = []
  for (const way of ways) {
    outcomes.push(await way().then(() => 'reached', (error: { code?: string; cause?: { code: string } }) => error.cause?.code ?? error.code))
  }
  return outcomes
}
`

export const TRYING_SPEC = `import { tryAll } from './home'
it('tries', async () => console.log((await tryAll()).join()))`
