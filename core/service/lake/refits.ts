// What the open lake remembers of its lake-wide refits.
import type { LakeFit } from '../../calibration/index.ts';
import type { FitNotice } from '../../records/fit-notice.ts';
import type { SeasonAnswers } from '../../records/season-answers.ts';
import type { ParameterSet } from '../../store/parameter-set.ts';
import { IdCache } from '../hosting/id-cache.ts';

const PROPOSALS_HELD = 4;

/** A lake-wide fit that is not yet adopted. */
export interface LakeRefit {
  fit: LakeFit;
  /** Where they were given for this fit, and are to be saved with it. */
  answers?: SeasonAnswers;
  sets: ParameterSet[];
}

export class Refits {
  readonly proposals = new IdCache<LakeRefit>(PROPOSALS_HELD);
  /** The latest fit, under a digest of all that went into it. */
  latest: { digest: string; refit: LakeRefit } | null = null;
  /** The lake as the background refit last saw it, and since when. `work` is null until it starts. */
  watched: { revision: string; since: number; work: AbortController | null } | null = null;
  /** What the background refit found. It holds while the same growth is in use. */
  found: { inUse: string; notice: FitNotice | null } | null = null;

  stop(): void {
    this.watched?.work?.abort();
  }
}
