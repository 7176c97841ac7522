import type { PlanProblem } from '../../records/problems/plan.ts';
import type { Wording } from '../wording.ts';

const en: Wording<PlanProblem> = {};

const ja: typeof en = {};

export const planProblemWords = { en, ja };
