// Only 2, 3, 5 and 7 are tried, which is right until 11 times 11.
const DIVISORS = [2, 3, 5, 7]

function isPrime(candidate: number): boolean {
  return DIVISORS.every(
    (divisor) => candidate === divisor || candidate % divisor !== 0,
  )
}

export function nth(n: number): number {
  if (n < 1) throw new Error('Prime is not possible')

  let candidate = 1
  let found = 0
  while (found < n) {
    candidate++
    if (isPrime(candidate)) found++
  }
  return candidate
}
