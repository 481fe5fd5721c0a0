// Runs inside a prepared sandbox, before its job is known. Nearly every spec imports these.
import 'expect-type'
import 'fast-check'
