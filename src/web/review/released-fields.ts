// The first release called a `result` its `standing`, and scripts may read that from the routes.
import type { Classroom } from '../../review/classroom'
import type { Solution } from '../../review/solution'

const withOldName = (item: { readonly result: object }): object => ({
  ...item,
  standing: item.result,
})

export const solutionJson = (solution: Solution): object => ({
  ...solution,
  steps: solution.steps.map(withOldName),
})

export const classroomJson = (classroom: Classroom): object => ({
  ...classroom,
  pupils: classroom.pupils.map(withOldName),
})
