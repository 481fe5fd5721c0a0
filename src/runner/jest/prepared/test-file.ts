// A prepared sandbox gets this as its test file, because Jest needs one before the job is known.
const file = Reflect.get(globalThis, Symbol.for('reprise.testFile')) as string | undefined
// eslint-disable-next-line @typescript-eslint/no-require-imports -- the path is known only now
if (file !== undefined) require(file)

export {}
