import { create } from 'zustand';

export interface Notice {
  readonly text: string;
  readonly action?: { label: string; run: () => void };
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function notify(text: string, action?: Notice['action']): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.text !== text), { text, action }].slice(-4),
  }));
}

export function dismiss(text: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.text !== text) }));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
