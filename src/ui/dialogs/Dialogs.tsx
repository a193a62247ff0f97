import { lazy, Suspense, type ReactElement } from 'react';
import { create } from 'zustand';
import { useSession } from '../state/SessionScope';

const DIALOGS = {
  share: lazy(() => import('./ShareDialog')),
  export: lazy(() => import('./ExportDialog')),
  samples: lazy(() => import('./SamplesDialog')),
  weakRing: lazy(() => import('./WeakRingDialog')),
  moduli: lazy(() => import('./ModuliDialog')),
};

export interface DialogProps {
  onClose: () => void;
}

const useDialog = create<{ name: keyof typeof DIALOGS | null }>(() => ({ name: null }));

export function openDialog(name: keyof typeof DIALOGS): void {
  useDialog.setState({ name });
}

const closeDialog = (): void => useDialog.setState({ name: null });

// Back or a pasted link leaves the page that the dialog was about.
addEventListener('hashchange', closeDialog);

export function Dialogs(): ReactElement | null {
  const name = useDialog((state) => state.name);
  const ready = useSession(({ explored }) => explored !== null);
  if (!name || !ready) return null;
  const Chosen = DIALOGS[name];
  return (
    <Suspense>
      <Chosen onClose={closeDialog} />
    </Suspense>
  );
}
