import { expectTypeOf } from 'expect-type'
import { SplitSecondStopwatch } from './split-second-stopwatch'

/** Running, with one lap finished and another under way. */
function inSecondLap(): SplitSecondStopwatch {
  const watch = new SplitSecondStopwatch()
  watch.start()
  watch.advanceTime('00:00:48')
  watch.lap()
  watch.advanceTime('00:00:20')
  return watch
}

function display({
  state,
  currentLap,
  previousLaps,
  total,
}: SplitSecondStopwatch) {
  return { state, currentLap, previousLaps: [...previousLaps], total }
}

describe('a refused button changes nothing', () => {
  it('is unchanged by reset or start while running', () => {
    const watch = inSecondLap()
    const before = display(watch)
    expect(() => watch.reset()).toThrow('cannot reset')
    expect(() => watch.start()).toThrow('cannot start')
    expect(display(watch)).toEqual(before)
  })

  it('is unchanged by lap or stop while stopped', () => {
    const watch = inSecondLap()
    watch.stop()
    const before = display(watch)
    expect(() => watch.lap()).toThrow('cannot lap')
    expect(() => watch.stop()).toThrow('cannot stop')
    expect(display(watch)).toEqual(before)
  })

  it('is unchanged by stop or lap while ready', () => {
    const watch = new SplitSecondStopwatch()
    const before = display(watch)
    expect(() => watch.stop()).toThrow('cannot stop')
    expect(() => watch.lap()).toThrow('cannot lap')
    expect(display(watch)).toEqual(before)
  })
})

describe('the array from previousLaps is a copy', () => {
  it('leaves a list of laps that was read earlier unchanged', () => {
    const watch = inSecondLap()
    const before = watch.previousLaps
    watch.lap()
    expect(before).toEqual(['00:00:48'])
  })
})

describe('no parameter or property has the type any', () => {
  it('has no property of type any', () => {
    const watch = new SplitSecondStopwatch()
    expectTypeOf(watch.state).not.toBeAny()
    expectTypeOf(watch.currentLap).not.toBeAny()
    expectTypeOf(watch.previousLaps[0]).not.toBeAny()
    expectTypeOf(watch.total).not.toBeAny()
  })

  it('has no parameter of type any', () => {
    expectTypeOf(inSecondLap().advanceTime).parameter(0).not.toBeAny()
  })
})

describe('a wrong use does not compile', () => {
  it('does not compile a check for a state that does not exist', () => {
    // @ts-expect-error 'paused' is not one of the three states
    void (new SplitSecondStopwatch().state === 'paused')
  })

  it('does not compile a change to the list of laps', () => {
    // @ts-expect-error the list of laps is only for reading
    void (() => new SplitSecondStopwatch().previousLaps.pop())
  })
})
