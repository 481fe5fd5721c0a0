// Turns src/ into dist/.
const fs = require('node:fs')
const path = require('node:path')
const { BUILD_ID, root, sourceFiles, sourceHash } = require('./source-stamp.js')

const source = path.join(root, 'src')
const dist = path.join(root, 'dist')

/** The small libraries that even `list` and `hint` need. Any other loads when it is first used. */
const BUNDLED = ['commander', 'js-tokens', 'marked', 'picocolors', 'valibot']

const FOR_NODE = {
  target: 'node20',
  format: 'cjs',
  // With REPRISE_DEBUG=1, a stack trace then names lines in src/.
  sourcemap: true,
  sourcesContent: false,
  // `import()` becomes a lazy `require`, which spares starting the ES module loader.
  supported: { 'dynamic-import': false },
  logLevel: 'error',
}

function build() {
  const esbuild = require('esbuild')
  // Taken first, so that a file which is saved during the build causes another.
  const buildId = sourceHash()

  fs.rmSync(dist, { recursive: true, force: true })
  // Workers and Jest load modules one by one.
  esbuild.buildSync({
    ...FOR_NODE,
    entryPoints: sourceFiles().filter((file) => !file.endsWith('.d.ts')),
    outbase: source,
    outdir: dist,
    // Not 'node', which adds a list of exports that only ES modules read.
    platform: 'neutral',
  })
  // The command is one file, because Node.js takes about a millisecond to load each module.
  esbuild.buildSync({
    ...FOR_NODE,
    absWorkingDir: root,
    entryPoints: [path.join(source, 'cli', 'main.ts')],
    outfile: path.join(dist, 'cli', 'main.js'),
    bundle: true,
    platform: 'node',
    minify: true,
    external: [
      // These find the installation from where they lie.
      './bin/*',
      ...Object.keys(require('../package.json').dependencies).filter(
        (name) => !BUNDLED.includes(name),
      ),
    ],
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
