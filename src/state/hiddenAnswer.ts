import { useDisplay } from './display';
import { useView } from './view';

export const hideAnswer = (hidesAnswer: boolean): void => useDisplay.setState({ hidesAnswer });

export const useAnswerIsHidden = (): boolean => useDisplay(({ hidesAnswer }) => hidesAnswer);

/** The Plant tab holds only what was typed, which the class needs for its guess. Every other tab may hold results. */
export function useResultsAreHidden(): boolean {
  const showsResults = useView(({ tab }) => tab !== 'plant');
  return useAnswerIsHidden() && showsResults;
}
