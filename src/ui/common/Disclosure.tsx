import { useState, type ReactElement, type ReactNode } from 'react';

/** A <details> whose content is only built while it is open. */
export function Disclosure({
  summary,
  children,
}: {
  summary: string;
  children: () => ReactNode;
}): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <details className="disclosure" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {open && <div className="disclosed">{children()}</div>}
    </details>
  );
}
