import { settingsFrom } from '../formats/fields';
import { APPENDIX_CLAIMS } from './appendix-claims';
import type { Claim, Finding } from './claim';
import { GENERAL_CLAIMS } from './general-claims';
import { TRACE_CLAIMS } from './trace-claims';
import { UNBOUNDED_CLAIMS } from './unbounded-claims';

export type ClaimRow = Omit<Claim, 'check'> & Finding;

/** Recomputes every claim. */
export function checkClaims(): ClaimRow[] {
  return [...TRACE_CLAIMS, ...UNBOUNDED_CLAIMS, ...GENERAL_CLAIMS, ...APPENDIX_CLAIMS].map((claim) => {
    const { id, topic, subject, printed, fields } = claim;
    return { id, topic, subject, printed, fields, ...claim.check(settingsFrom(fields)) };
  });
}
