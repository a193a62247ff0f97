import { registerSW } from 'virtual:pwa-register';
import { notify } from './notices';
import { exploreSession } from './route';

/** Caches the site for offline use. A new release reloads the page, which the link restores; an open file would be lost, so then it asks. */
export function keepOffline(): void {
  const activate = registerSW({
    immediate: true,
    onNeedRefresh() {
      if (!exploreSession.getState().file) void activate();
      else
        notify(
          'A new release is ready. Reloading keeps your settings, but you will have to open your file again.',
          { label: 'Reload', run: () => void activate() },
        );
    },
  });
}
