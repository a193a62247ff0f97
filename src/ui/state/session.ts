/** One experiment on the page: what is typed, and the last thing computed from it. Explore has one; so does each lesson step. */
import { createStore, type StoreApi } from 'zustand';
import { isPacked } from '../../formats/packed-polynomial';
import type { Fields } from '../../formats/link';
import type { SampleFile } from '../../workers/sample-source';
import type { Explored } from '../../workers/tasks';
import { messageOf } from './notices';
import { bulkPool, quickPool } from './pools';

export interface SessionState {
  readonly fields: Fields;
  readonly file: SampleFile | null;
  readonly explored: Explored | null;
  /** The fields that `explored` answers. */
  readonly answered: Fields | null;
  readonly failure: string | null;
  /** How many samples the attack picture has seen; null for all of them. */
  readonly playhead: number | null;
  /** The guess in the worked table; null for the attack's own. */
  readonly guess: number | null;
  readonly edit: (changes: Fields) => void;
  /** Replaces every setting, as a link or a preset does. */
  readonly open: (fields: Fields, file?: SampleFile | null) => void;
  readonly seek: (playhead: number | null) => void;
  readonly chooseGuess: (guess: number | null) => void;
}

export type Session = StoreApi<SessionState>;

/** A stale computation may finish, so that a dragged slider sees results, unless it takes longer than this. */
const PATIENCE_MILLISECONDS = 300;

/** For this long after a change the page has a core to itself, to redraw and to follow the next move. */
const REDRAW_MILLISECONDS = 600;

export function createSession(initial: Fields | null): Session {
  let running: AbortController | null = null;
  let waiting = false;

  const session = createStore<SessionState>((set, get) => {
    const update = (fields: Fields, file: SampleFile | null): void => {
      set({ fields, file, playhead: null, guess: null });
      bulkPool.spareCore(REDRAW_MILLISECONDS);
      refresh();
    };
    return {
      fields: initial ?? {},
      file: null,
      explored: null,
      answered: null,
      failure: null,
      playhead: null,
      guess: null,
      edit(changes) {
        // A factor belongs to its ring.
        const newRing = changes.f !== undefined || changes.q !== undefined;
        update({ ...get().fields, ...(newRing && { n: undefined, a: undefined }), ...changes }, get().file);
      },
      open: (fields, file = null) => update(fields, file),
      seek: (playhead) => set({ playhead }),
      chooseGuess: (guess) => set({ guess }),
    };
  });

  async function explore(signal: AbortSignal): Promise<void> {
    const { fields, file, explored: previous } = session.getState();
    const explored = await quickPool.call('explore', [fields, previous?.input.accepted ?? {}, file], {
      signal,
    });
    const unpacked = isPacked(fields.f ?? '') && !explored.input.errors.f && !explored.input.errors.q;
    const shown = unpacked
      ? { ...fields, f: await quickPool.call('writePolynomial', [explored.input.integers], { signal }) }
      : fields;
    session.setState((state) => ({
      explored,
      answered: shown,
      failure: null,
      fields: state.fields === fields ? shown : state.fields,
    }));
  }

  /** One computation at a time, in order, so that a late answer never replaces a newer one. */
  function refresh(): void {
    if (running) {
      const stale = running;
      if (!waiting) setTimeout(() => stale.abort(), PATIENCE_MILLISECONDS);
      waiting = true;
      return;
    }
    const { signal } = (running = new AbortController());
    void explore(signal)
      .catch((error: unknown) => signal.aborted || session.setState({ failure: messageOf(error) }))
      .finally(() => {
        const again = waiting;
        [running, waiting] = [null, false];
        if (again) refresh();
      });
  }

  if (initial) refresh();
  return session;
}
