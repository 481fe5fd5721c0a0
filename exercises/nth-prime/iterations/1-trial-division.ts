function isPrime(candidate: number): boolean {
  // Divisors come in pairs, and one of each pair is at most the square root.
  for (let divisor = 2; divisor * divisor <= candidate; divisor++) {
    if (candidate % divisor === 0) return false
  }
  return true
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
