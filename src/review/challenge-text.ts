import type { Challenge } from '../track/challenge'

/** For the comment that sets it, so that it reads well wherever the comment is shown. */
export const challengeText = ({ goal, why }: Pick<Challenge, 'goal' | 'why'>): string =>
  `**A challenge for your next iteration:** ${goal}\n\n${why}`
