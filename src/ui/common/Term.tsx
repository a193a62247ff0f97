/** Definitions at hand: a term shows its own on hover, tap or keyboard focus. */
import {
  memo,
  useEffect,
  useLayoutEffect,
  useRef,
  type DOMAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import { create } from 'zustand';
import { clamp } from '../../support/ranges';
import { GLOSSARY, markTerms, type TermId } from '../../teaching/glossary';
import { Symbols } from './Symbols';

const useOpenTerm = create<{ open: { id: TermId; anchor: HTMLElement } | null }>(() => ({ open: null }));

let closing: ReturnType<typeof setTimeout> | undefined;

function show(id: TermId, anchor: HTMLElement): void {
  clearTimeout(closing);
  useOpenTerm.setState({ open: { id, anchor } });
}

function hide(): void {
  if (useOpenTerm.getState().open) useOpenTerm.setState({ open: null });
}

/** The delay lets the pointer travel onto the definition. */
function hideSoon(): void {
  closing = setTimeout(hide, 200);
}

/** With no children it is a small question mark, for beside a label. */
export function Term({ id, children }: { id: TermId; children?: ReactNode }): ReactElement {
  const handlers: DOMAttributes<HTMLElement> = {
    onPointerEnter: (event) => event.pointerType === 'mouse' && show(id, event.currentTarget),
    onPointerLeave: (event) => event.pointerType === 'mouse' && hideSoon(),
    onClick: (event) => show(id, event.currentTarget),
    onFocus: (event) => show(id, event.currentTarget),
    onBlur: hide,
  };
  if (!children) {
    return (
      <button type="button" className="term-mark" {...handlers}>
        <span className="visually-hidden">Define {GLOSSARY[id].name}</span>
      </button>
    );
  }
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- a button cannot wrap with its sentence
    <dfn className="term" tabIndex={0} {...handlers}>
      {children}
    </dfn>
  );
}

/** One of our sentences, with its terms defined. */
export const Prose = memo(function Prose({ children }: { children: string }): ReactElement {
  return (
    <>
      {markTerms(children).map(({ text, term }, i) =>
        term ? (
          <Term key={term} id={term}>
            <Symbols>{text}</Symbols>
          </Term>
        ) : (
          <Symbols key={i}>{text}</Symbols>
        ),
      )}
    </>
  );
});

const MARGIN = 8;

export function DefinitionTip(): ReactElement | null {
  const open = useOpenTerm((state) => state.open);
  const tip = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const element = tip.current;
    if (!open || !element) return undefined;
    // A popover sits above modal dialogs too.
    element.showPopover?.();
    const place = (): void => {
      const box = open.anchor.getBoundingClientRect();
      const fitsBelow = box.bottom + element.offsetHeight + MARGIN < innerHeight;
      element.style.left = `${clamp(box.left - 24, MARGIN, document.documentElement.clientWidth - element.offsetWidth - MARGIN)}px`;
      element.style.top = `${fitsBelow ? box.bottom + 6 : box.top - element.offsetHeight - 6}px`;
    };
    place();
    open.anchor.setAttribute('aria-describedby', element.id);
    addEventListener('scroll', place, true);
    return () => {
      open.anchor.removeAttribute('aria-describedby');
      removeEventListener('scroll', place, true);
    };
  }, [open]);

  useEffect(() => {
    const controller = new AbortController();
    const options = { signal: controller.signal, capture: true };
    addEventListener('keydown', (event) => event.key === 'Escape' && hide(), options);
    addEventListener(
      'pointerdown',
      (event) => tip.current?.contains(event.target as Node) || hide(),
      options,
    );
    addEventListener('hashchange', hide, options);
    return () => controller.abort();
  }, []);

  if (!open) return null;
  const { name, text } = GLOSSARY[open.id];
  return (
    <div
      ref={tip}
      id="definition"
      role="tooltip"
      popover="manual"
      className="definition"
      onPointerEnter={() => clearTimeout(closing)}
      onPointerLeave={hideSoon}
    >
      <strong>
        <Symbols>{name}</Symbols>
      </strong>{' '}
      <Symbols>{text}</Symbols>
    </div>
  );
}
