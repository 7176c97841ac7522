// The types that the renderer may know. It imports nothing else of the service.
import type { Output } from './routes/index.ts';

export type { Advice, Option } from '../advice/index.ts';
export type { Check } from '../calibration/index.ts';
export type { LogQuery, LogTable } from '../store/log.ts';
export type { Side } from '../store/merge.ts';
export type { StoredStation } from '../store/rows.ts';
export type { AdviceChange, Proposal, ShownGrowth } from './routes/calibration.ts';
export type { Resolution } from './routes/import.ts';
export type { JobState } from './hosting/jobs.ts';
export type { LogEntry, RoundDraft } from './routes/records.ts';
export type { Input, Output, RouteName } from './routes/index.ts';

export type { WorkItem } from './routes/work-list.ts';

export type OpenLake = NonNullable<Output<'state'>['lake']>;
export type ShownAdvice = Output<'advice'>;
