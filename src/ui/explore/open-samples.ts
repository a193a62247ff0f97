import { useEffect } from 'react';
import { messageOf, notify } from '../state/notices';
import { quickPool } from '../state/pools';
import { exploreSession } from '../state/route';

let opened = 0;

/** Opens a sample file in Explore, taking the ring and settings that it states. Rejects with a message if it cannot be read. */
export async function openSamples(blob: Blob, name: string): Promise<void> {
  const file = { id: ++opened, name, blob };
  const stated = await quickPool.call('statedFields', [file]);
  const { fields, open } = exploreSession.getState();
  const newRing = stated.f !== undefined || stated.q !== undefined;
  open({ ...fields, ...(newRing && { n: undefined, a: undefined }), ...stated }, file);
}

/** Lets a file be dropped anywhere, or pasted while no field has the focus. */
export function useDroppedSamples(): void {
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const take = (blob: Blob, name: string): void =>
      void openSamples(blob, name).catch((error: unknown) =>
        notify(`${name} was not opened. ${messageOf(error)}`),
      );
    addEventListener(
      'dragover',
      (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
      { signal },
    );
    addEventListener(
      'drop',
      (event) => {
        const file = event.dataTransfer?.files[0];
        if (!file || event.defaultPrevented) return;
        event.preventDefault();
        take(file, file.name);
      },
      { signal },
    );
    addEventListener(
      'paste',
      ({ target, clipboardData }) => {
        if (!clipboardData || (target instanceof Element && target.closest('input, textarea, dialog')))
          return;
        const [text, file] = [clipboardData.getData('text/plain'), clipboardData.files[0]];
        // A spreadsheet puts a picture of its cells on the clipboard beside their text.
        if (/^\s*(https?:\/\/\S*)?#\S+=\S+\s*$/.test(text.slice(0, 300_000)))
          location.hash = text.slice(text.indexOf('#')).trim();
        else if (text.trim() !== '' && (!file || file.type.startsWith('image/')))
          take(new Blob([text]), 'The pasted text');
        else if (file) take(file, file.name);
      },
      { signal },
    );
    return () => controller.abort();
  }, []);
}
