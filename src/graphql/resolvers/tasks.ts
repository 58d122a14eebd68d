import type { TaskName } from '../../background/task-list.js';
import { listTaskStates } from '../../background/task-states.js';
import type { Resolvers } from '../generated/types.js';

export const taskResolvers: Resolvers = {
  Query: {
    tasks: (_, __, { caller }) => listTaskStates(caller),
  },
  Mutation: {
    runTask: (_, { task }, { caller, services }) =>
      services.workers.tasks.runNow(caller.tenant.id, task satisfies TaskName),
  },
};
