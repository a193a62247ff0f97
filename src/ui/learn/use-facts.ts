import { useMemo } from 'react';
import type { Facts } from '../../teaching/lessons/lesson';
import { useWorkedSample } from '../explore/use-worked-sample';
import { useExplored, useRanking, useRun, useSession } from '../state/SessionScope';
import { freshValue } from '../state/use-job';

/** The facts of the present settings, or null while any of them is still being computed. */
export function useFacts(): Facts | null {
  const explored = useExplored();
  const current = useSession(({ fields, answered }) => fields === answered);
  const playhead = useSession((state) => state.playhead);
  const [run, ranking, worked] = [
    freshValue(useRun()),
    freshValue(useRanking()),
    freshValue(useWorkedSample(0)),
  ];
  return useMemo(() => {
    const { settings } = explored.input;
    const { analysis, predicted, blocks } = explored.overview;
    if (!current || !run || !ranking || !worked || !settings.factor || !analysis.ok || !predicted.ok)
      return null;
    return {
      ...settings,
      N: settings.f.length - 1,
      factor: settings.factor,
      analysis: analysis.value,
      odds: predicted.value,
      weights: blocks.map(({ weight }) => weight),
      ranking,
      run,
      worked,
      used: playhead ?? run.samples,
    };
  }, [explored, current, run, ranking, worked, playhead]);
}
