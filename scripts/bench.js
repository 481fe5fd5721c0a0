// Runs bench/main.ts. Name some parts to run only those: npm run bench -- loop compare
const path = require('node:path')
const { root } = require('./source-stamp.js')

const outfile = path.join(root, '.reprise', 'bench.js')
require('esbuild').buildSync({
  entryPoints: [path.join(root, 'bench', 'main.ts')],
  outfile,
  bundle: true,
  packages: 'external',
  platform: 'node',
})
require(outfile)
