import { useEffect, useRef, type ReactElement } from 'react';
import { figure } from '../../support/words';

/** Typeset maths. The TeX is always made by us from numbers, and Temml loads only when a formula is first shown. */
export function Tex({ children, block = false }: { children: string; block?: boolean }): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    let wanted = true;
    void import('./typeset').then(
      ({ typeset }) => wanted && element.current && typeset(children, element.current),
    );
    return () => {
      wanted = false;
    };
  }, [children]);
  return <span ref={element} className={block ? 'tex block' : 'tex'} />;
}

/** A number inside a formula. */
export function texNumber(value: number, digits: number = 4): string {
  return `\\text{${figure(value, digits)}}`;
}
