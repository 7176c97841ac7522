// The moves that drive the chain, and their tuning.
import { normalDraw, type Random } from '../model/random.ts';
import { Chain } from './chain.ts';
import type { Point, Posterior } from './posterior.ts';
import { PRIOR_LOG_SD } from './priors.ts';
import { leap, splitPool } from './proposals.ts';
import { BARE, straighten, unstraighten } from './starts.ts';
import { clamp, mean } from '../model/statistics.ts';
import type { Progress } from './types.ts';

const TARGET_ACCEPTANCE = 0.28;

export class Sampler {
  private readonly chain: Chain;
  private logs: number[][] = [];
  private values: number[][] = [];
  private starts: number[][] = [];
  private readonly scales = new Map<string, number>();
  private tuning = true;
  private sweeps = 0;
  private readonly posterior: Posterior;
  private readonly random: Random;

  constructor(posterior: Posterior, start: Point, random: Random, weight: number) {
    this.posterior = posterior;
    this.random = random;
    this.chain = new Chain(posterior, start, random, weight);
  }

  learn(pool: number[][]): void {
    const { growthOffset } = this.posterior;
    ({ withGrowth: this.logs, startsAlone: this.starts } = splitPool(pool, growthOffset));
    this.values = splitPool(
      pool.map((state) => this.valuesOf(state)),
      growthOffset,
    ).withGrowth;
  }

  /** Returns `keep` states. Only a chain that is no longer `tuning` has the posterior as its law. */
  run(sweeps: number, keep: number, tuning: boolean, progress: Progress): number[][] {
    this.tuning = tuning;
    return Array.from({ length: keep }, (_, i) => {
      if (i % 20 === 0) progress(i / keep);
      for (let sweep = 0; sweep < Math.max(1, Math.round(sweeps / keep)); sweep++) this.sweep();
      return this.chain.unknowns;
    });
  }

  private sweep(): void {
    const { chain, random } = this;
    const turn = this.sweeps++;
    this.move('logs', (scale) => chain.tryAll(leap(chain.unknowns, this.logs, scale, random), 0));
    this.move('values', (scale) => this.tryValues(scale));
    chain.tryStarts(leap(chain.unknowns, this.starts, 0.1 + 1.4 * random(), random));
    if (turn % 2 === 0) this.moveNoise();
    else if (turn % 4 === 1) this.moveOneParameter();
    else this.moveOpenings();
  }

  private pick<T>(choices: T[]): T {
    return choices[Math.floor(this.random() * choices.length)];
  }

  private valuesOf(unknowns: number[]): number[] {
    return unknowns.map((u, i) => (i < this.posterior.growthOffset ? straighten(u) : Math.exp(u)));
  }

  /** The posterior's thin ridges are bent in the logarithms, but straight in the values. */
  private tryValues(scale: number): boolean {
    const { growthOffset } = this.posterior;
    const from = this.chain.unknowns;
    const to = leap(this.valuesOf(from), this.values, scale, this.random).map((value, i) =>
      i < growthOffset ? unstraighten(value) : Math.log(value),
    );
    const logJacobian = (unknowns: number[]): number =>
      unknowns.reduce((total, u, i) => total + (i < growthOffset ? Math.max(u, BARE) : u), 0);
    return this.chain.tryAll(to, logJacobian(from) - logJacobian(to));
  }

  /** A rate too small to matter has a long tail, which only a step as wide as its prior explores. */
  private moveOneParameter(): void {
    const { free, growthOffset } = this.posterior;
    const name = this.pick(free);
    const to = [...this.chain.unknowns];
    to[growthOffset + free.indexOf(name)] +=
      PRIOR_LOG_SD[name] * this.random() * normalDraw(this.random);
    this.chain.tryAll(to, 0);
  }

  /** Seasons that start alike hold each other in place, so they are shifted and spread together. */
  private moveOpenings(): void {
    if (this.posterior.openings.length === 0) return;
    const { series, indices } = this.pick(this.posterior.openings);
    this.move(series, (scale) => {
      const to = [...this.chain.unknowns];
      const level = mean(indices.map((i) => to[i]));
      const shift = scale * normalDraw(this.random);
      const logSpread = scale * 0.5 * normalDraw(this.random);
      for (const i of indices) to[i] = level + shift + (to[i] - level) * Math.exp(logSpread);
      return this.chain.tryAll(to, (indices.length - 1) * logSpread);
    });
  }

  private moveNoise(): void {
    for (const series of this.posterior.series) {
      const { learned } = this.chain.noise[series];
      if (learned.length === 0) continue;
      const name = this.pick(learned);
      this.move(series + name, (scale) =>
        this.chain.tryNoise(series, name, scale * normalDraw(this.random)),
      );
    }
  }

  /** Tries one kind of move at about its own scale, which tuning steers to a good acceptance rate. */
  private move(kind: string, attempt: (scale: number) => boolean): void {
    const scale = this.scales.get(kind) ?? 0.5;
    const accepted = attempt(scale * Math.exp(2 * this.random() - 1));
    if (!this.tuning) return;
    this.scales.set(
      kind,
      clamp(scale * Math.exp(0.04 * (Number(accepted) - TARGET_ACCEPTANCE)), 1e-3, 2),
    );
  }
}
