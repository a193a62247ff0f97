import type { ReactElement, ReactNode } from 'react';

/** A box for a wide or long table, which the keyboard can scroll too. */
export function Scroller({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex, jsx-a11y/prefer-tag-over-role -- Safari scrolls only what has focus
    <div className="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}
