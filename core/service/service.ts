import { Hono } from 'hono';
import { z } from 'zod';
import { Refusal } from '../records/refusal.ts';
import type { Host } from './hosting/host.ts';
import type { JobControl, Outcome } from './hosting/jobs.ts';
import { settleIn } from './routes/lakes.ts';
import { page, SECURITY_HEADERS } from './hosting/pages.ts';
import { parsed } from './routes/route.ts';
import { isRouteName, run, type Input, type RouteName } from './routes/index.ts';
import { Session } from './hosting/session.ts';

const BACKUP_CHECK_MS = 10 * 60_000;

const callSchema = z.object({ name: z.string(), input: z.unknown() });
const jobSchema = z.object({ slot: z.string(), id: z.number() });
const startSchema = jobSchema.extend(callSchema.shape);

/** The whole program behind the window, as a function from Request to Response. */
export class Service {
  readonly session: Session;
  readonly #app = new Hono();
  readonly #backupTimer: NodeJS.Timeout;

  constructor(host: Host) {
    const session = new Session(host, { hasWindow: true });
    const { jobs, files } = session;
    this.session = session;
    this.#backupTimer = setInterval(() => void session.backUpDaily(), BACKUP_CHECK_MS).unref();

    this.#app
      .post('/api/call', async (c) => {
        const { name, input } = parsed(callSchema, await c.req.json());
        return Response.json(await this.#outcome(name, input));
      })
      .post('/api/start', async (c) => {
        const { slot, id, name, input } = parsed(startSchema, await c.req.json());
        jobs.start(slot, id, (control) => this.#outcome(name, input, control));
        return Response.json(await jobs.poll(slot, id));
      })
      .post('/api/poll', async (c) => {
        const { slot, id } = parsed(jobSchema, await c.req.json());
        return Response.json(await jobs.poll(slot, id));
      })
      .post('/api/cancel', async (c) => {
        const { slot, id } = parsed(jobSchema, await c.req.json());
        jobs.cancel(slot, id);
        return Response.json({ value: null });
      })
      .post('/api/upload', async (c) =>
        Response.json({ value: files.put(new Uint8Array(await c.req.arrayBuffer())) }),
      )
      .get('/api/download/:id', (c) => new Response(files.take(c.req.param('id'))))
      .get('*', (c) => page(c.req.path))
      .onError((error) => Response.json({ problem: session.problemOf(error) }, { status: 400 }));
  }

  readonly fetch = async (request: Request): Promise<Response> => {
    const response = await this.#app.fetch(request);
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.headers.set(name, value);
    return response;
  };

  /**
   * Opens a lake for the window: the one at `path`, or else the last one used, if any.
   * A refusal is kept for the window to show, with its way out.
   */
  async openLake(path?: string, options: { create?: boolean } = {}): Promise<void> {
    const wanted = path ?? this.session.preferences.recent.at(0);
    if (wanted === undefined) return;
    try {
      await this.session.open(wanted, options);
      await settleIn(this.session);
    } catch (error) {
      this.session.openProblem = this.session.problemOf(error);
    }
  }

  close(): void {
    clearInterval(this.#backupTimer);
    this.session.close();
  }

  async #outcome(name: string, input: unknown, control?: JobControl): Promise<Outcome> {
    try {
      if (!isRouteName(name)) throw new Refusal({ code: 'badField', field: 'name', detail: name });
      const { session } = this;
      const value = await session.whenFree(() =>
        run(session, name, input as Input<RouteName>, control),
      );
      return { value: value ?? null };
    } catch (error) {
      return {
        problem: control?.signal.aborted ? { code: 'cancelled' } : this.session.problemOf(error),
      };
    }
  }
}
