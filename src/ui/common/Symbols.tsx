import type { ReactElement } from 'react';

const NOTATION = /(_\{[^}]*\}|(?<=[FRΣ])_\w|x[⁰¹²³⁴-⁹ⁿ]* − \w+|\^\([^)]*\)\)?|\^M₀|σ\u0304)/;

/** Our own sentences, with the subscripts, exponents and bars that plain text cannot hold. Never for typed text. */
export function Symbols({ children }: { children: string }): ReactElement {
  return (
    <>
      {children.split(NOTATION).map((piece, i) => {
        if (i % 2 === 0) return piece;
        if (piece.startsWith('x'))
          return (
            <span key={i} className="unbroken">
              {piece}
            </span>
          );
        if (piece.startsWith('σ'))
          return (
            <span key={i} className="barred">
              σ<span className="visually-hidden"> bar</span>
            </span>
          );
        const inner = piece.slice(1).replace(/^[{(](.*)[})]$/, '$1');
        return piece.startsWith('_') ? <sub key={i}>{inner}</sub> : <sup key={i}>{inner}</sup>;
      })}
    </>
  );
}
