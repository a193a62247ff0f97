/** A pool of workers behind one `call`. Every call takes an AbortSignal, and a crashed worker is replaced. */
import { wrap, type Endpoint, type Remote } from 'comlink';
import { Unavailable, type Attempt } from '../support/problems';
import type { Engine, ProgressMessage, TaskArguments, TaskName, TaskResult } from './tasks';

export interface Thread {
  readonly endpoint: Endpoint;
  terminate(): void;
}

export type Spawn = (onCrash: (message: string) => void) => Thread;

export interface CallOptions {
  readonly signal?: AbortSignal;
  /** Lower goes first. */
  readonly priority?: number;
  readonly onProgress?: (fraction: number) => void;
}

export interface Compute {
  readonly size: number;
  /** Rejects with Unavailable for an expected failure, with WorkerCrash for any other, or with the signal's reason. */
  call<Name extends TaskName>(
    name: Name,
    args: TaskArguments<Name>,
    options?: CallOptions,
  ): Promise<TaskResult<Name>>;
}

export class WorkerCrash extends Error {}

interface Job extends CallOptions {
  readonly name: TaskName;
  readonly args: unknown[];
  readonly settle: (result: Attempt<unknown> | Error) => void;
}

interface Seat {
  readonly thread: Thread;
  /** Held for the worker's whole life: Comlink hangs if its proxy is collected during a call. */
  readonly engine: Remote<Engine>;
  job: Job | null;
  startedAt: number;
}

/** A cancelled task may run this long in all, since a new worker starts with cold caches. */
const GRACE_MILLISECONDS = 200;

export class Pool implements Compute {
  private readonly seats = new Set<Seat>();
  private queue: Job[] = [];
  private sparing: ReturnType<typeof setTimeout> | null = null;

  constructor(
    readonly size: number,
    private readonly spawn: Spawn,
    private readonly onCrash?: (message: string) => void,
  ) {}

  call<Name extends TaskName>(
    name: Name,
    args: TaskArguments<Name>,
    options: CallOptions = {},
  ): Promise<TaskResult<Name>> {
    const { signal } = options;
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = (): void => {
        this.abandon(job);
        reject(signal?.reason as Error);
      };
      const job: Job = {
        ...options,
        name,
        args,
        settle(result) {
          signal?.removeEventListener('abort', abort);
          if (result instanceof Error) reject(result);
          else if (result.ok) resolve(result.value as TaskResult<Name>);
          else reject(new Unavailable(result.reason));
        },
      };
      signal?.addEventListener('abort', abort, { once: true });
      const later = this.queue.findIndex(({ priority = 0 }) => priority > (options.priority ?? 0));
      this.queue.splice(later < 0 ? this.queue.length : later, 0, job);
      this.dispatch();
    });
  }

  /** Leaves one core alone for a while, except for work of priority 0. */
  spareCore(milliseconds: number): void {
    clearTimeout(this.sparing ?? undefined);
    this.sparing = setTimeout(() => {
      this.sparing = null;
      this.dispatch();
    }, milliseconds);
  }

  close(): void {
    this.queue = [];
    for (const seat of this.seats) this.retire(seat);
  }

  private abandon(job: Job): void {
    this.queue = this.queue.filter((waiting) => waiting !== job);
    const seat = [...this.seats].find((candidate) => candidate.job === job);
    if (seat)
      setTimeout(
        () => seat.job === job && this.retire(seat),
        Math.max(0, seat.startedAt + GRACE_MILLISECONDS - Date.now()),
      );
  }

  private retire(seat: Seat): void {
    seat.job = null;
    this.seats.delete(seat);
    seat.thread.terminate();
    this.dispatch();
  }

  private crash(seat: Seat, message: string): void {
    if (!this.seats.has(seat)) return;
    seat.job?.settle(new WorkerCrash(message));
    this.onCrash?.(message);
    this.retire(seat);
  }

  private addSeat(): Seat {
    const thread = this.spawn((message) => this.crash(seat, message));
    const seat: Seat = { thread, engine: wrap<Engine>(thread.endpoint), job: null, startedAt: 0 };
    thread.endpoint.addEventListener('message', (event) => {
      const { progress } = (event as MessageEvent<Partial<ProgressMessage>>).data;
      if (progress !== undefined && !seat.job?.signal?.aborted) seat.job?.onProgress?.(progress);
    });
    this.seats.add(seat);
    return seat;
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      const busy = [...this.seats].filter(({ job }) => job).length;
      if (this.sparing && this.queue[0].priority && busy >= Math.max(1, this.size - 1)) return;
      const seat =
        [...this.seats].find(({ job }) => !job) ?? (this.seats.size < this.size ? this.addSeat() : null);
      if (!seat) return;
      const [job] = this.queue.splice(0, 1);
      [seat.job, seat.startedAt] = [job, Date.now()];
      seat.engine.perform(job.name, job.args).then(
        (result) => {
          seat.job = null;
          job.settle(result);
          this.dispatch();
        },
        (error: unknown) => this.crash(seat, error instanceof Error ? error.message : String(error)),
      );
    }
  }
}
