// Every confined worker loads this first. Where nothing else cuts off the network, this does.
// Elsewhere it adds sockets in the file system, which a network namespace leaves open.
import dgram from 'node:dgram'
import dns from 'node:dns'
import net from 'node:net'

function deny(): never {
  const error = new Error('Access denied: imported code may not use the network.')
  throw Object.assign(error, { code: 'ERR_ACCESS_DENIED', permission: 'Net' })
}

/** The originals are not kept, so no code can put them back. */
function switchOff(owner: object, names: RegExp): void {
  for (const name of Object.getOwnPropertyNames(owner).filter((each) => names.test(each))) {
    Object.defineProperty(owner, name, { value: deny })
  }
}

/** The methods of the native object behind one of Node's own. */
function nativeMethodsOf(wrapper: object): object {
  const { _handle: handle = {} } = wrapper as { _handle?: object }
  return Object.getPrototypeOf(handle) as object
}

// `fetch`, `WebSocket`, http, https, http2 and tls all connect through `net`.
switchOff(net.Socket.prototype, /^connect$/)
switchOff(net.Server.prototype, /^(listen|_listen2)$/)
switchOff(net, /^_createServerHandle$/)
switchOff(nativeMethodsOf(process.stdin), /^(connect|bind|listen)$/)
switchOff(dgram.Socket.prototype, /^(bind|connect|send|sendto)$/)
switchOff(dgram, /^(createSocket|Socket|_createSocketHandle)$/)
switchOff(nativeMethodsOf(new dns.Resolver()), /^(query|getHostByAddr)/)
for (const api of [dns, dns.promises]) switchOff(api, /^lookup/)
