// The figure with the author's choices, as the preview, the files and Copy figure all take it.
import { givenOrder, type Plant } from '../../core/model/plant';
import {
  asPanels,
  entriesOf,
  editablePartsOf,
  withAxisNames,
  withEntries,
} from '../../figures/export/authoring';
import type { Figure, Steps } from '../../figures/kit/figure';
import { matrixFigure } from '../../figures/matrix/matrixFigure';
import { orderScene } from '../../figures/matrix/scenes';
import type { View } from '../../io/document/plantDocument';
import { numberSetting, switchSetting, textSetting, type Setting } from '../../state/view';
import { MARKS_SETTING } from './settings';

export interface Subject {
  readonly figure: Figure;
  readonly steps?: Steps;
  readonly plant: Plant;
}

export interface Wording {
  readonly label: string;
  readonly setting: Setting<string>;
  readonly placeholder?: string;
}

/** What is chosen for one figure is kept under its own title, so that no other figure takes it. */
export function choicesFor({ figure, steps = [], plant }: Subject) {
  const nameOf = (what: string) => `figure.${what}: ${figure.title}`;
  const { axisNames, hasMatrix } = editablePartsOf(figure);
  const wording = (label: string, what: string, own = '', placeholder?: string): Wording => ({
    label,
    placeholder,
    setting: textSetting(nameOf(what), own),
  });
  const given = () => matrixFigure(orderScene(plant, givenOrder(plant), 'The plant as given'));
  const stepSetting = (what: string, step: number) =>
    numberSetting(nameOf(what), step, { min: 1, max: steps.length, whole: true });
  const [beforeStep, afterStep] = [stepSetting('step a', 1), stepSetting('step b', steps.length)];
  const hasSteps = steps.length > 1;
  const pair = switchSetting(nameOf('panels'));
  const canPair = hasSteps || hasMatrix;
  const axes = axisNames.map((name, index) =>
    wording(
      axisNames.length === 2 ? `${index ? 'Vertical' : 'Horizontal'} axis` : `Axis “${name}”`,
      `axis ${name}`,
      name,
    ),
  );
  const caption = wording('Caption', 'caption', '', 'None');

  function read(settings: View['settings']) {
    const textOf = ({ setting }: Wording) => setting.read(settings).replace(/\s+/g, ' ').trim();
    const entries = hasMatrix ? entriesOf(MARKS_SETTING.read(settings), plant) : undefined;
    const renamed = new Map(axisNames.map((name, index) => [name, textOf(axes[index]!)]));
    const styled = (own: Figure) =>
      withAxisNames(withEntries(own, entries), (name) => renamed.get(name) ?? name);
    const isPair = canPair && pair.read(settings);
    const pairOf = () =>
      hasSteps
        ? [beforeStep, afterStep].map((step) => steps[step.read(settings) - 1]!().figure)
        : [given(), figure];
    const panels = isPair ? pairOf() : [];
    const panelTitles = panels.map(({ title }, index) =>
      wording(`Heading of (${'ab'[index]})`, `panel ${'ab'[index]} ${title}`, title),
    );
    const title = isPair
      ? wording('Heading', 'panels heading', 'Before and after')
      : wording('Heading', 'heading', figure.title);
    return {
      figure: isPair
        ? asPanels(
            textOf(title),
            panels.map((panel, index) => ({ ...styled(panel), title: textOf(panelTitles[index]!) })),
          )
        : { ...styled(figure), title: textOf(title) },
      /** Any step of the figure, with the entries and the names of axes. */
      styled,
      hasEntries: !!entries,
      isPair,
      caption: textOf(caption),
      wordings: [title, caption, ...panelTitles, ...axes],
    };
  }

  return {
    read,
    hasMatrix,
    pair: canPair ? pair : undefined,
    pairSteps: hasSteps ? [beforeStep, afterStep] : [],
  };
}

export type FigureChoices = ReturnType<typeof choicesFor>;
