// Turns src/ into dist/, file by file, so that a command loads only the modules that it uses.
const { createHash } = require('node:crypto')
const fs = require('node:fs')
const path = require('node:path')
const { root } = require('./source-stamp.js')

const source = path.join(root, 'src')
const dist = path.join(root, 'dist')

function build() {
  const esbuild = require('esbuild')
  const files = fs
    .readdirSync(source, { recursive: true })
    .map((name) => path.join(source, name))
    .filter((file) => /\.(tsx?|css)$/.test(file))
    .sort()

  fs.rmSync(dist, { recursive: true, force: true })
  esbuild.buildSync({
    entryPoints: files.filter((file) => !file.endsWith('.d.ts')),
    outbase: source,
    outdir: dist,
    // Not 'node', which adds a list of exports that only ES modules read.
    platform: 'neutral',
    target: 'node20',
    format: 'cjs',
    // `import()` becomes a lazy `require`, which spares starting the ES module loader.
    supported: { 'dynamic-import': false },
    logLevel: 'error',
  })
  // The review page's script runs in a browser, so it is one file with its libraries inside.
  esbuild.buildSync({
    entryPoints: [path.join(source, 'web', 'review', 'client', 'main.tsx')],
    outfile: path.join(dist, 'web', 'review', 'client.bundle.js'),
    bundle: true,
    minify: true,
    target: 'es2022',
    logLevel: 'error',
  })

  // These commands take less time than loading their modules one by one would, so they share a file.
  const others = fs
    .readdirSync(path.join(source, 'cli', 'commands'))
    .map((name) => path.parse(name).name)
  esbuild.buildSync({
    entryPoints: [path.join(source, 'cli', 'main.ts')],
    outfile: path.join(dist, 'cli', 'quick.js'),
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    external: [
      // It finds the installation from its own place.
      '../../bin/failure',
      ...others
        .filter((name) => !['list', 'hint'].includes(name))
        .map((name) => `./commands/${name}`),
    ],
    supported: { 'dynamic-import': false },
    logLevel: 'error',
  })

  // Cached verdicts are keyed by this, so a change to the tool never meets an old result.
  const hash = createHash('sha256')
  for (const file of files) hash.update(fs.readFileSync(file))
  fs.writeFileSync(path.join(dist, 'build-id'), hash.digest('hex').slice(0, 16))
}

module.exports = { build }
if (require.main === module) build()
