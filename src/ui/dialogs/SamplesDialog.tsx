import { useState, type ReactElement } from 'react';
import { Dialog } from '../common/Dialog';
import { PLAIN_TEXT } from '../controls/Field';
import { openSamples } from '../explore/open-samples';
import { messageOf } from '../state/notices';
import { useExplored } from '../state/SessionScope';
import type { DialogProps } from './Dialogs';

export default function SamplesDialog({ onClose }: DialogProps): ReactElement {
  const { f, q } = useExplored().input.settings;
  const [text, setText] = useState('');
  const [fault, setFault] = useState<string | null>(null);
  const [reading, setReading] = useState(false);
  const take = (blob: Blob | undefined, name: string): void => {
    if (!blob) return;
    setReading(true);
    openSamples(blob, name).then(onClose, (error: unknown) => {
      setReading(false);
      setFault(messageOf(error));
    });
  };
  const takeFile = (file: File | undefined): void => take(file, file?.name ?? '');
  return (
    <Dialog title="Open samples" onClose={onClose}>
      <div
        onDrop={(event) => {
          if (event.dataTransfer.files.length > 0) event.preventDefault();
          takeFile(event.dataTransfer.files[0]);
        }}
      >
        <p>
          Choose a file, drop one anywhere on the page, or paste below. Nothing leaves your browser. Unless
          the file names its own ring, it is read with the present one: N = {f.length - 1}, q = {q}.
        </p>
        <ul className="forms">
          <li>
            JSON: <code>{'{"samples": [{"a": [1, 2], "b": [3, 4]}]}'}</code>
          </li>
          <li>CSV or TSV: each row has A’s N coefficients, then B’s, constant term first</li>
          <li>
            Python or Sage: <code>[([1, 2], [3, 4])]</code> or <code>[(2*x + 1, 4*x + 3)]</code>
          </li>
        </ul>
        <label className="stacked">
          Sample file
          <input
            type="file"
            onChange={({ target }) => {
              takeFile(target.files?.[0]);
              // Otherwise choosing the same file again, once mended, would do nothing.
              target.value = '';
            }}
          />
        </label>
        <label className="stacked">
          Or paste samples
          <textarea rows={5} {...PLAIN_TEXT} value={text} onChange={(event) => setText(event.target.value)} />
        </label>
        {fault && !reading && (
          <p className="field-error" role="alert">
            {fault}
          </p>
        )}
        <button
          type="button"
          className="primary"
          disabled={reading || text.trim() === ''}
          onClick={() => take(new Blob([text]), 'The pasted text')}
        >
          {reading ? 'Reading…' : 'Use these samples'}
        </button>
      </div>
    </Dialog>
  );
}
