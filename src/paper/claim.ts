import type { Settings } from '../experiment/settings';
import type { Fields } from '../formats/link';

export interface Finding {
  readonly computed: string;
  /** Whether the computed value is the printed one, read as the paper states it. */
  readonly agrees: boolean;
  readonly remark: string;
}

/** Something that the paper prints. Only the printed value is data: `check` computes the rest. */
export interface Claim {
  readonly id: string;
  readonly topic: string;
  readonly subject: string;
  readonly printed: string;
  /** The instance, which is also the row's link. */
  readonly fields: Fields;
  readonly check: (settings: Settings) => Finding;
}

/** Compares to the printed precision. The paper sometimes cuts digits off instead of rounding. */
export function toPrinted(value: number, printed: string): { computed: string; agrees: boolean } {
  const places = printed.split('.')[1]?.length ?? 0;
  return {
    computed: value.toFixed(places),
    agrees: Math.abs(value - Number(printed)) < 1.01 * 10 ** -places,
  };
}
