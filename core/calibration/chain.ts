// A Markov chain over the posterior, by Metropolis's rule, one group of unknowns at a time.
import type { Growth } from '../model/parameters.ts';
import type { Random } from '../model/random.ts';
import { type Noise, type NoiseName, noisePriorLoss, shiftNoise } from './noise.ts';
import type { Path } from './path.ts';
import type { Noises, Point, Posterior } from './posterior.ts';
import { LOWEST, openingsLoss } from './starts.ts';
import { sum } from '../model/statistics.ts';
import type { Series } from './stretches.ts';

type Losses = Record<Series, number>;

export class Chain {
  /** Replaced, never changed, so that a caller may keep it. */
  unknowns: number[];
  growth: Growth;
  noise: Noises;
  private prior: number;
  private paths: Path[];
  private losses: Losses[];
  private readonly posterior: Posterior;
  private readonly random: Random;
  private readonly weight: number;

  /** Each survey counts as `weight` of an independent one. */
  constructor(posterior: Posterior, start: Point, random: Random, weight: number) {
    this.posterior = posterior;
    this.random = random;
    this.weight = weight;
    this.unknowns = start.unknowns;
    this.growth = start.growth;
    this.noise = { ...start.noise };
    this.prior = this.priorLoss(start.unknowns);
    this.paths = [...start.paths];
    this.losses = this.paths.map((path, b) => this.lossesOf(b, path));
  }

  /** Proposes new values for all the unknowns. `bias` is the log of Hastings's ratio. */
  tryAll(unknowns: number[], bias: number): boolean {
    const { posterior } = this;
    if (!this.allows(unknowns, 0, unknowns.length)) return false;
    const growth = posterior.growthAt(unknowns);
    const paths = posterior.blocks.map((block) => posterior.pathAt(block, unknowns, growth));
    const losses = paths.map((path, b) => this.lossesOf(b, path));
    const prior = this.priorLoss(unknowns);
    let rise = prior - this.prior;
    for (let b = 0; b < losses.length; b++) rise += this.riseTo(b, losses[b]);
    if (!this.accepts(rise - bias)) return false;
    this.unknowns = unknowns;
    this.prior = prior;
    this.growth = growth;
    this.paths = paths;
    this.losses = losses;
    return true;
  }

  /** Proposes new starts, and judges each stretch's in turn. */
  tryStarts(proposed: number[]): void {
    const unknowns = [...this.unknowns];
    this.posterior.blocks.forEach((block, b) => {
      const end = block.offset + block.starts.length;
      if (!this.allows(proposed, block.offset, end)) return;
      const path = this.posterior.pathAt(block, proposed, this.growth);
      const losses = this.lossesOf(b, path);
      for (let i = block.offset; i < end; i++) unknowns[i] = proposed[i];
      const prior = block.opens ? this.priorLoss(unknowns) : this.prior;
      if (!this.accepts(this.riseTo(b, losses) + prior - this.prior)) {
        for (let i = block.offset; i < end; i++) unknowns[i] = this.unknowns[i];
        return;
      }
      this.prior = prior;
      this.paths[b] = path;
      this.losses[b] = losses;
    });
    this.unknowns = unknowns;
  }

  tryNoise(series: Series, name: NoiseName, step: number): boolean {
    const noise = shiftNoise(this.noise[series], name, step);
    if (noise.power < 0 || noise.power > 1) return false;
    const losses = this.paths.map((path, b) => this.lossOf(b, path, series, noise));
    const prior = noisePriorLoss(noise) - noisePriorLoss(this.noise[series]);
    if (!this.accepts(prior + sum(losses.map((loss, b) => loss - this.losses[b][series]))))
      return false;
    this.noise[series] = noise;
    losses.forEach((loss, b) => (this.losses[b][series] = loss));
    return true;
  }

  private priorLoss(unknowns: number[]): number {
    let loss = this.posterior.priorLoss(unknowns);
    for (const openings of this.posterior.openings) loss += openingsLoss(openings, unknowns);
    return loss;
  }

  private allows(unknowns: number[], from: number, to: number): boolean {
    const { growthOffset, lower, upper } = this.posterior;
    for (let i = from; i < to; i++) {
      if (!(unknowns[i] >= (i < growthOffset ? LOWEST : lower[i]) && unknowns[i] <= upper[i]))
        return false;
    }
    return true;
  }

  private accepts(rise: number): boolean {
    return rise <= 0 || this.random() < Math.exp(-rise);
  }

  private riseTo(b: number, { growing, drifting }: Losses): number {
    return growing + drifting - this.losses[b].growing - this.losses[b].drifting;
  }

  private lossOf(b: number, path: Path, series: Series, noise: Noise): number {
    const { stretch } = this.posterior.blocks[b];
    return this.weight * this.posterior.stretchLoss(stretch, path[series], series, noise, false);
  }

  private lossesOf(b: number, path: Path): Losses {
    return {
      growing: this.lossOf(b, path, 'growing', this.noise.growing),
      drifting: this.lossOf(b, path, 'drifting', this.noise.drifting),
    };
  }
}
