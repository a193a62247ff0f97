import type { Picture } from '../../../attacks/pictures';
import type { Colour } from '../../charts/spec';
import type { ShownRun } from '../../state/SessionScope';

export interface PictureProps<Kind extends Picture['kind']> {
  picture: Extract<Picture, { kind: Kind }>;
  run: ShownRun;
  /** How many samples have been used. */
  used: number;
  /** The colour of the samples' source, or a neutral one where that is not known. */
  colour: Colour;
  /** Tr(s(α)), when it may be shown. */
  truth: number | null;
}
