// Turns src/ into dist/, file by file, so that a command loads only the modules that it uses.
const fs = require('node:fs')
const path = require('node:path')
const { BUILD_ID, root, sourceFiles, sourceHash } = require('./source-stamp.js')

const source = path.join(root, 'src')
const dist = path.join(root, 'dist')

function build() {
  const esbuild = require('esbuild')
  // Taken first, so that a file which is saved during the build causes another.
  const buildId = sourceHash()

  fs.rmSync(dist, { recursive: true, force: true })
  esbuild.buildSync({
    entryPoints: sourceFiles().filter((file) => !file.endsWith('.d.ts')),
    outbase: source,
    outdir: dist,
    // Not 'node', which adds a list of exports that only ES modules read.
    platform: 'neutral',
    target: 'node20',
    format: 'cjs',
    // With REPRISE_DEBUG=1, a stack trace then names lines in src/.
    sourcemap: true,
    sourcesContent: false,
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

  fs.writeFileSync(BUILD_ID, buildId)
}

module.exports = { build }
if (require.main === module) build()
