import { useEffect, useId, useState, type ReactElement } from 'react';

async function copied(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** Text to take away. Where the clipboard is refused, it can still be selected. */
export function CopyBox({
  label,
  text,
  copyAtOnce = false,
}: {
  label: string;
  text: string;
  copyAtOnce?: boolean;
}): ReactElement {
  const id = useId();
  const [outcome, setOutcome] = useState<{ text: string; ok: boolean } | null>(null);
  useEffect(() => {
    if (copyAtOnce) void copied(text).then((ok) => ok && setOutcome({ text, ok }));
  }, [copyAtOnce, text]);
  return (
    <div className="copy-box">
      <label htmlFor={id}>{label}</label>
      <input id={id} type="text" readOnly value={text} onFocus={(event) => event.target.select()} />
      <button type="button" onClick={() => void copied(text).then((ok) => setOutcome({ text, ok }))}>
        Copy
      </button>
      <span className="aside" aria-live="polite">
        {outcome?.text === text &&
          (outcome.ok ? 'Copied.' : 'The browser refused. Select the text and copy it.')}
      </span>
    </div>
  );
}
