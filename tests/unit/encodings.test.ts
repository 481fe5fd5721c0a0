import fs from 'node:fs'
import path from 'node:path'
import iconv from 'iconv-lite'
import { decodeSource, encodingNotice } from '../../src/base/encoding'
import { codeChanges } from '../../src/compare/code-diff'
import { Person } from '../support/mentoring'
import { Folder } from '../support/workspace'

describe('files as people save them', () => {
  const TEXT = "// Zoë’s clock, €5\nexport const a = 'é'\n"
  const windows = TEXT.replaceAll('\n', '\r\n')

  it.each([
    ['CRLF', Buffer.from(windows)],
    ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
    ['a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16LE', iconv.encode(windows, 'utf-16le', { addBOM: true })],
    ['UTF-16BE', iconv.encode(windows, 'utf-16be', { addBOM: true })],
    ['UTF-16 without a mark', iconv.encode(TEXT, 'utf-16le')],
    ['UTF-32', iconv.encode(TEXT, 'utf-32le', { addBOM: true })],
    ['a Windows code page', iconv.encode(windows, 'windows-1252')],
  ])('reads %s as the same text', (kind, bytes) => {
    expect(decodeSource(bytes)).toBe(TEXT)
    expect(encodingNotice('a.ts', bytes) !== undefined).toBe(kind === 'a Windows code page')
  })

  it('makes no diff of a missing last line end', () => {
    const version = (text: string) => ({ entry: 'a.ts', files: { 'a.ts': text } })
    expect(codeChanges(version(TEXT), version(TEXT.trimEnd()))).toEqual([])
    expect(codeChanges(version(TEXT), version(`${TEXT}more`))).toHaveLength(1)
  })
})

const withStrayByte = (text: string) =>
  Buffer.concat([Buffer.from(`${text}// caf`), Buffer.from([0xe9, 10])])

describe('a file that is not UTF-8', () => {
  it.each([
    ['shift_jis', '時計を表す'],
    ['gbk', '时钟'],
    ['koi8-r', 'часы'],
    ['windows-1251', 'часы'],
  ])('is named with its line and the fix, in %s', (encoding, words) => {
    const notice = encodingNotice('a.ts', iconv.encode(`// one\r\n// ${words}\r\n`, encoding))
    expect(notice?.message).toMatch(/^a\.ts is not UTF-8 \(see line 2\).*Save it as UTF-8/)
  })

  it('keeps its other letters if one byte is stray', () => {
    const bytes = withStrayByte('// 時計 часы 🕑\n')
    expect(decodeSource(bytes)).toBe('// 時計 часы 🕑\n// café\n')
    expect(encodingNotice('a.ts', bytes)?.message).toContain('line 2')
  })

  it('is still known when it comes back as an earlier release read it', () => {
    const learner = new Person()
    const bytes = withStrayByte('// Zoë Zoë\n')
    fs.writeFileSync(path.join(learner.save('').folder, 'clock.ts'), bytes)
    const share = JSON.parse(fs.readFileSync(learner.packs(), 'utf8'))
    share.solutions[0].iterations[0].files[0].text = iconv.decode(bytes, 'windows-1252')
    const reply = { ...share, about: share.from, from: { id: 'a-mentor-id' } }
    const { imported } = learner.takes(new Folder().write('reply.json', JSON.stringify(reply)))
    expect(imported).toMatchObject([{ author: 'me', added: [], known: 1 }])
  })
})
