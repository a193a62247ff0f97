/** Finished lesson steps and challenge results. They are kept in the browser if it lets us, and in memory if not. */
import { create } from 'zustand';
import { EMPTY_PROGRESS, PROGRESS_KEY, readProgress, type SavedProgress } from '../../teaching/progress';

function stored(): SavedProgress | null {
  try {
    return readProgress(localStorage.getItem(PROGRESS_KEY));
  } catch {
    return null;
  }
}

export const useProgress = create<SavedProgress>(() => stored() ?? EMPTY_PROGRESS);

let saving = true;

export function record(change: (progress: SavedProgress) => Partial<SavedProgress>): void {
  // Another tab may have saved since this one last looked.
  const before = (saving && stored()) || useProgress.getState();
  const after = { ...before, ...change(before) };
  useProgress.setState(after);
  try {
    localStorage.setItem(PROGRESS_KEY, JSON.stringify(after));
  } catch {
    saving = false;
  }
}
