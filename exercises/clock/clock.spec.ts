import fc from 'fast-check'
import { Clock } from './clock'

fc.configureGlobal({ seed: 1440, numRuns: 60 })

describe('showing the time', () => {
  it('shows hours and minutes around a colon', () => {
    expect(new Clock(14, 25).toString()).toBe('14:25')
  })

  it('gives a small hour a leading zero', () => {
    expect(new Clock(7, 45).toString()).toBe('07:45')
  })

  it('gives a small minute a leading zero', () => {
    expect(new Clock(16, 4).toString()).toBe('16:04')
  })

  it('needs no leading zero for ten', () => {
    expect(new Clock(10, 10).toString()).toBe('10:10')
  })

  it('takes the minute as 0 when it is left out', () => {
    expect(new Clock(19).toString()).toBe('19:00')
  })

  it('starts the day at 00:00', () => {
    expect(new Clock(0, 0).toString()).toBe('00:00')
  })

  it('ends the day at 23:59', () => {
    expect(new Clock(23, 59).toString()).toBe('23:59')
  })
})

describe('rolling over', () => {
  it('reads hour 24 as 00', () => {
    expect(new Clock(24, 12).toString()).toBe('00:12')
  })

  it('drops whole days from the hour', () => {
    expect(new Clock(77, 30).toString()).toBe('05:30')
  })

  it('turns minute 60 into the next hour', () => {
    expect(new Clock(6, 60).toString()).toBe('07:00')
  })

  it('carries several hours out of the minutes', () => {
    expect(new Clock(2, 205).toString()).toBe('05:25')
  })

  it('lets the carry cross midnight', () => {
    expect(new Clock(23, 75).toString()).toBe('00:15')
  })

  it('drops a whole day of minutes', () => {
    expect(new Clock(0, 1440).toString()).toBe('00:00')
  })

  it('rolls both numbers over at once', () => {
    expect(new Clock(50, 3000).toString()).toBe('04:00')
  })
})

describe('counting backwards', () => {
  it('reads a negative hour as before midnight', () => {
    expect(new Clock(-3, 20).toString()).toBe('21:20')
  })

  it('goes back more than a day of hours', () => {
    expect(new Clock(-53, 0).toString()).toBe('19:00')
  })

  it('borrows an hour for negative minutes', () => {
    expect(new Clock(9, -25).toString()).toBe('08:35')
  })

  it('borrows just one hour for minute -60', () => {
    expect(new Clock(9, -60).toString()).toBe('08:00')
  })

  it('lets the borrow cross midnight', () => {
    expect(new Clock(0, -1).toString()).toBe('23:59')
  })

  it('lands on 00:00 a whole day of hours back', () => {
    expect(new Clock(-24, 0).toString()).toBe('00:00')
  })

  it('lands on 00:00 whole days of minutes back', () => {
    expect(new Clock(0, -2880).toString()).toBe('00:00')
  })

  it('takes two negative numbers', () => {
    expect(new Clock(-30, -200).toString()).toBe('14:40')
  })

  it('lets a negative hour and many minutes cancel out', () => {
    expect(new Clock(-2, 120).toString()).toBe('00:00')
  })
})

describe('plus', () => {
  it('moves on within the hour', () => {
    expect(new Clock(13, 5).plus(20).toString()).toBe('13:25')
  })

  it('stays put for 0', () => {
    expect(new Clock(13, 5).plus(0).toString()).toBe('13:05')
  })

  it('arrives on the hour', () => {
    expect(new Clock(13, 50).plus(10).toString()).toBe('14:00')
  })

  it('passes midnight', () => {
    expect(new Clock(23, 40).plus(35).toString()).toBe('00:15')
  })

  it('passes several days', () => {
    expect(new Clock(4, 0).plus(4400).toString()).toBe('05:20')
  })

  it('goes back for a negative number', () => {
    expect(new Clock(0, 0).plus(-1).toString()).toBe('23:59')
  })
})

describe('minus', () => {
  it('moves back within the hour', () => {
    expect(new Clock(18, 45).minus(15).toString()).toBe('18:30')
  })

  it('moves back into the hour before', () => {
    expect(new Clock(18, 10).minus(25).toString()).toBe('17:45')
  })

  it('passes midnight', () => {
    expect(new Clock(0, 20).minus(50).toString()).toBe('23:30')
  })

  it('comes back to midnight after a whole day', () => {
    expect(new Clock(0, 0).minus(1440).toString()).toBe('00:00')
  })

  it('passes several days', () => {
    expect(new Clock(4, 0).minus(4400).toString()).toBe('02:40')
  })

  it('goes forward for a negative number', () => {
    expect(new Clock(23, 59).minus(-1).toString()).toBe('00:00')
  })
})

describe('equals', () => {
  it('is true for the same time', () => {
    expect(new Clock(11, 22).equals(new Clock(11, 22))).toBe(true)
  })

  it('is false when only the minute differs', () => {
    expect(new Clock(11, 22).equals(new Clock(11, 23))).toBe(false)
  })

  it('tells morning from evening', () => {
    expect(new Clock(9, 0).equals(new Clock(21, 0))).toBe(false)
  })

  it('tells 01:12 from 11:02', () => {
    expect(new Clock(1, 12).equals(new Clock(11, 2))).toBe(false)
  })

  it('ignores whole days', () => {
    expect(new Clock(5, 15).equals(new Clock(53, 15))).toBe(true)
  })

  it('ignores which way midnight was reached', () => {
    expect(new Clock(-24, -1440).equals(new Clock(24, 0))).toBe(true)
  })

  it('compares clocks that were moved', () => {
    const moved = new Clock(23, 0).plus(120)
    expect(moved.equals(new Clock(2, 0).minus(60))).toBe(true)
  })
})

describe('several clocks', () => {
  it('chains calls', () => {
    const clock = new Clock(8, 0).plus(90).minus(5).plus(1)
    expect(clock.toString()).toBe('09:26')
  })

  it('keeps two clocks apart', () => {
    const breakfast = new Clock(7, 30)
    const dinner = new Clock(19, 0).plus(15)
    expect(breakfast.toString()).toBe('07:30')
    expect(dinner.toString()).toBe('19:15')
  })

  it('changes nothing by looking', () => {
    const early = new Clock(-1, 130)
    const late = new Clock(46, -5)
    for (let look = 0; look < 3; look++) {
      expect(early.equals(late)).toBe(false)
      expect([early.toString(), late.toString()]).toEqual(['01:10', '21:55'])
    }
  })
})

describe('a million', () => {
  it('takes a million hours either way', () => {
    expect(new Clock(1_000_000, 0).toString()).toBe('16:00')
    expect(new Clock(-1_000_000, 0).toString()).toBe('08:00')
  })

  it('takes a million minutes either way', () => {
    expect(new Clock(0, 1_000_000).toString()).toBe('10:40')
    expect(new Clock(0, -1_000_000).toString()).toBe('13:20')
  })

  it('moves by a million minutes either way', () => {
    expect(new Clock(0, 0).plus(1_000_000).toString()).toBe('10:40')
    expect(new Clock(0, 0).plus(-1_000_000).toString()).toBe('13:20')
    expect(new Clock(0, 0).minus(1_000_000).toString()).toBe('13:20')
    expect(new Clock(0, 0).minus(-1_000_000).toString()).toBe('10:40')
  })
})

describe('any numbers', () => {
  // The calendar gives the right answer, by other means than a solution's.
  const timeAt = (hour: number, minute: number): string =>
    new Date(Date.UTC(2000, 0, 1, hour, minute)).toISOString().slice(11, 16)

  // Faults gather around whole hours and days, which chance would rarely hit.
  const near = (step: number) =>
    fc
      .tuple(fc.integer({ min: -50, max: 50 }), fc.integer({ min: -1, max: 1 }))
      .map(([times, off]) => times * step + off)
  const amount = fc.oneof(
    { withCrossShrink: true },
    fc.integer({ min: -1_000_000, max: 1_000_000 }),
    fc.integer({ min: -100, max: 100 }),
    near(24),
    near(60),
    near(1440),
  )

  it('is right on every edge of an hour and of a day', () => {
    const hours = [0, 1, 12, 23, 24, 25, 48, 60].flatMap((n) => [n, 0 - n])
    const minutes = [
      0, 1, 59, 60, 61, 120, 1380, 1439, 1440, 1441, 2880,
    ].flatMap((n) => [n, 0 - n])
    const wrong: string[] = []
    for (const hour of hours) {
      for (const minute of minutes) {
        const right = timeAt(hour, minute)
        const same = new Clock(
          Number(right.slice(0, 2)),
          Number(right.slice(3)),
        )
        const start = `new Clock(${hour})`
        const ways: [string, Clock][] = [
          [`new Clock(${hour}, ${minute})`, new Clock(hour, minute)],
          [`${start}.plus(${minute})`, new Clock(hour).plus(minute)],
          [`${start}.minus(${-minute})`, new Clock(hour).minus(0 - minute)],
        ]
        for (const [way, clock] of ways) {
          const shown = clock.toString()
          if (shown !== right) wrong.push(`${way} is ${shown}, not ${right}`)
          else if (!clock.equals(same) || !same.equals(clock)) {
            wrong.push(`${way} does not equal another clock at ${right}`)
          }
        }
      }
    }
    expect(wrong[0]).toBeUndefined()
  })

  it('shows every minute of the day', () => {
    const day = Array.from({ length: 1440 }, (_, minute) => minute)
    const wrong = day.find(
      (minute) => new Clock(0, minute).toString() !== timeAt(0, minute),
    )
    const minute = wrong ?? 0
    expect(new Clock(0, minute).toString()).toBe(timeAt(0, minute))
  })

  it('agrees with the calendar', () => {
    fc.assert(
      fc.property(amount, amount, (hour, minute) => {
        expect(new Clock(hour, minute).toString()).toBe(timeAt(hour, minute))
      }),
    )
  })

  it('agrees with the calendar after any chain of moves', () => {
    const move = fc.tuple(fc.constantFrom('plus', 'minus'), amount)
    const chain = fc.array(move, { minLength: 1, maxLength: 5 })
    fc.assert(
      fc.property(amount, amount, chain, (hour, minute, moves) => {
        let clock = new Clock(hour, minute)
        let moved = 0
        for (const [method, minutes] of moves) {
          clock = clock[method](minutes)
          moved += method === 'plus' ? minutes : -minutes
        }
        expect(clock.toString()).toBe(timeAt(hour, minute + moved))
      }),
    )
  })

  it('is equal exactly when the time is the same', () => {
    const gap = fc.oneof(
      fc.constantFrom(0, 1, 59, 60, 720, 1440, -1440, 14_400),
      near(60),
    )
    const minute = fc.integer({ min: -900_000, max: 900_000 })
    fc.assert(
      fc.property(amount, minute, gap, (hour, minute, gap) => {
        const one = new Clock(hour, minute)
        const other = new Clock(hour, minute + gap)
        expect(one.equals(other)).toBe(gap % 1440 === 0)
        expect(other.equals(one)).toBe(gap % 1440 === 0)
      }),
    )
  })
})

describe('types', () => {
  it('returns a Clock from plus and minus', () => {
    const clock = new Clock(12, 0)
    expect(clock.plus(1)).toBeInstanceOf(Clock)
    expect(clock.minus(1)).toBeInstanceOf(Clock)
  })
})

describe('there and back', () => {
  it('undoes plus with minus', () => {
    expect(new Clock(23, 50).plus(75).minus(75).toString()).toBe('23:50')
  })

  it('equals its starting time after a whole day', () => {
    expect(new Clock(6, 30).plus(1440).equals(new Clock(6, 30))).toBe(true)
    expect(new Clock(6, 30).minus(1440).equals(new Clock(6, 30))).toBe(true)
  })
})
