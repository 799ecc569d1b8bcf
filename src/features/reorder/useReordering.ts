import { useEffect, useMemo } from 'react';
import { groupingToIds } from '../../core/grouping/editGrouping';
import type { Grouping } from '../../core/grouping/grouping';
import type { Plant } from '../../core/model/plant';
import { cutDendrogram } from '../../core/ordering/cutDendrogram';
import { GROUPING_METHOD_NAMES, nameOfChoice, type OrderingChoice } from '../../core/ordering/orderings';
import { blockNumbers } from '../../core/roc/blockNumbers';
import { otherAxis } from '../../core/roc/rankOrder';
import type { NamedGrouping } from '../../figures/grouping/groupingFigure';
import { editDocument } from '../../state/document';
import { useGroupedPlant, useOwnGrouping, useShownGrouping } from '../../state/grouping';
import { useRowAxis } from '../../state/orientation';
import { useSetting } from '../../state/view';
import { CUT, FIRST, LINKAGE, METHOD, SOURCE, VIEW } from './settings';
import { useEfficacy } from './useEfficacy';
import { useOrderings } from './useOrderings';

export function keepGrouping(plant: Plant, grouping: Grouping, gesture?: object): void {
  editDocument({ ownGrouping: groupingToIds(plant, grouping) }, gesture);
  SOURCE.set('own');
}

/** The chosen method's run on the plant, the cells that it proposes, and the grouping that every view shows. */
export function useReordering() {
  const plant = useGroupedPlant();
  const [method, linkage, rowAxis] = [useSetting(METHOD), useSetting(LINKAGE), useRowAxis()];
  const first = useSetting(FIRST) === 'rows' ? rowAxis : otherAxis(rowAxis);
  const choices = useMemo(
    (): OrderingChoice[] => (method === 'efficacy' ? [] : [{ method, first, linkage }]),
    [method, first, linkage],
  );
  const { orderings, error } = useOrderings(plant, choices);
  const [ordering] = orderings;
  const view = useSetting(VIEW);
  const efficacy = useEfficacy(plant, method === 'efficacy' || view === 'compare');

  const chosenCut = useSetting(CUT);
  const clustering = useMemo(
    () =>
      ordering?.method === 'similarity'
        ? { dendrogram: ordering.trace, linkage, cut: chosenCut < 0 ? ordering.bestCut : chosenCut }
        : undefined,
    [ordering, linkage, chosenCut],
  );
  const ordered = useMemo(() => {
    if (!ordering?.grouping || ordering.method !== 'roc' || first === rowAxis) return ordering?.grouping;
    const numbers = blockNumbers(
      plant,
      ordering.grouping.map(({ parts }) => parts),
    );
    return ordering.grouping.map((cell, index) => ({ ...cell, number: numbers[index] }));
  }, [plant, ordering, first, rowAxis]);
  const found = method === 'efficacy' ? efficacy.grouping : ordered;
  const proposed = useMemo((): NamedGrouping | undefined => {
    const grouping = clustering ? cutDendrogram(plant, clustering.dendrogram, clustering.cut) : found;
    return (
      grouping && { grouping, madeBy: choices[0] ? nameOfChoice(choices[0]) : GROUPING_METHOD_NAMES.efficacy }
    );
  }, [plant, clustering, found, choices]);

  const own = useOwnGrouping();
  const shown = (useSetting(SOURCE) === 'own' && own) || proposed;
  const isOwn = shown !== undefined && shown === own;
  useEffect(
    () => useShownGrouping.setState({ shown: shown && !isOwn ? { plant, ...shown } : undefined }),
    [plant, shown, isOwn],
  );

  return {
    plant,
    rowAxis,
    first,
    method,
    ordering,
    clustering,
    efficacy,
    own,
    shown,
    isOwn,
    error: error ?? efficacy.error,
  };
}

export type Reordering = ReturnType<typeof useReordering>;
