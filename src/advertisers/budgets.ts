import { z } from 'zod';
import * as input from '../core/input.js';
import { Period } from '../db/prisma.js';
import type { Caller } from '../tenants/caller.js';
import { editAdvertiser } from './advertisers.js';

const newBudget = input.withInput({ advertiserId: input.id, amount: input.amountMicros, period: z.enum(Period) });

export function setBudget(caller: Caller, args: z.input<typeof newBudget>) {
  const { advertiserId, amount, period } = input.parse(newBudget, args).input;
  return editAdvertiser(caller, advertiserId, ['input', 'advertiserId'], {
    budgetMicros: amount,
    budgetPeriod: period,
  });
}

const byAdvertiser = z.object({ advertiserId: input.id });

export function removeBudget(caller: Caller, args: z.input<typeof byAdvertiser>) {
  const { advertiserId } = input.parse(byAdvertiser, args);
  return editAdvertiser(caller, advertiserId, ['advertiserId'], { budgetMicros: null, budgetPeriod: null });
}
