import { expose } from 'comlink';
import { expect, it } from 'vitest';
import { Unavailable } from '../support/problems';
import { Pool, WorkerCrash } from './pool';

/** A pool whose workers echo their argument, refuse, throw or hang, and a record of what they were asked. */
function fakePool(size) {
  const log = { spawned: 0, terminated: 0, performed: [] };
  const pool = new Pool(size, () => {
    const { port1, port2 } = new MessageChannel();
    log.spawned++;
    expose(
      {
        perform(name, [value]) {
          log.performed.push(value);
          if (name === 'throw') throw new Error('out of order');
          if (name === 'hang') return new Promise(() => port2.postMessage({ progress: 0.5 }));
          return name === 'refuse' ? { ok: false, reason: 'too large' } : { ok: true, value };
        },
      },
      port2,
    );
    return {
      endpoint: port1,
      terminate() {
        log.terminated++;
        port1.close();
      },
    };
  });
  return { pool, log };
}

it('takes waiting work by priority, and drops what was cancelled', async () => {
  const { pool, log } = fakePool(1);
  const cancelled = new AbortController();
  const calls = [
    pool.call('echo', ['first']),
    pool.call('echo', ['late'], { priority: 2 }),
    pool.call('echo', ['dropped'], { signal: cancelled.signal }).catch((error) => error.name),
    pool.call('echo', ['urgent']),
  ];
  cancelled.abort();
  expect(await Promise.all(calls)).toEqual(['first', 'late', 'AbortError', 'urgent']);
  expect(log).toMatchObject({ spawned: 1, performed: ['first', 'urgent', 'late'] });
  pool.close();
});

it('ends a cancelled task’s worker, and carries on with a fresh one', async () => {
  const { pool, log } = fakePool(1);
  const controller = new AbortController();
  await expect(
    pool.call('hang', [], { signal: controller.signal, onProgress: () => controller.abort() }),
  ).rejects.toThrow(/abort/);
  expect(await pool.call('echo', [1])).toBe(1);
  expect(log).toMatchObject({ spawned: 2, terminated: 1 });
  pool.close();
});

it('holds background work off the last core until the spell is over', async () => {
  const { pool, log } = fakePool(2);
  pool.spareCore(20);
  void pool.call('hang', [], { priority: 1 });
  const held = pool.call('echo', ['held'], { priority: 1 });
  expect(log.spawned).toBe(1);
  expect([await held, log.spawned]).toEqual(['held', 2]);
  pool.close();
});

it('keeps a worker that refuses, and replaces one that crashes', async () => {
  const { pool, log } = fakePool(1);
  await expect(pool.call('refuse', [])).rejects.toThrow(Unavailable);
  expect(log.terminated).toBe(0);
  await expect(pool.call('throw', [])).rejects.toThrow(WorkerCrash);
  expect([await pool.call('echo', [1]), log.spawned]).toEqual([1, 2]);
  pool.close();
});
