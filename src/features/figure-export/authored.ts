// The figure with the author's choices, as the preview, the files and Copy figure all take it.
import { givenOrder, type Plant } from '../../core/model/plant';
import {
  asPanels,
  entriesOf,
  editablePartsOf,
  withAxisNames,
  withEntries,
  withKeptDrawings,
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

const asSentences = (title: string, caption: string) =>
  title && caption ? `${title.replace(/[^.!?:]$/u, '$&.')} ${caption}` : title || caption;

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

  const stepFigure = (step: number) => steps[step - 1]!().figure;
  const pairAt = (before: number, after: number) =>
    hasSteps ? [before, after].map(stepFigure) : [given(), figure];

  let last: { choices: string; figure: Figure } | undefined;

  function read(settings: View['settings']) {
    const textOf = ({ setting }: Wording) => setting.read(settings).replace(/\s+/g, ' ').trim();
    const entries = hasMatrix ? entriesOf(MARKS_SETTING.read(settings), plant) : undefined;
    const renamed = new Map(axisNames.map((name, index) => [name, textOf(axes[index]!)]));
    const styled = (own: Figure) =>
      withAxisNames(withEntries(own, entries), (name) => renamed.get(name) ?? name);
    const isPair = canPair && pair.read(settings);
    const panels = isPair ? pairAt(beforeStep.read(settings), afterStep.read(settings)) : [];
    const panelTitles = panels.map(({ title }, index) =>
      wording(`Title of (${'ab'[index]})`, `panel ${'ab'[index]} ${title}`, title),
    );
    const ownTitle = wording('Title', 'heading', figure.title);
    const typed = ownTitle.setting.read(settings);
    const title = isPair
      ? wording('Title', 'panels heading', typed === figure.title ? 'Before and after' : typed)
      : ownTitle;
    const shown = isPair
      ? panels.map((panel, index) => ({ ...styled(panel), title: textOf(panelTitles[index]!) }))
      : [{ ...styled(figure), title: textOf(title) }];
    const choices = JSON.stringify([
      [MARKS_SETTING, beforeStep, afterStep].map((setting) => setting.read(settings)),
      [...axes, ...panelTitles].map(textOf),
    ]);
    if (last?.choices !== choices)
      last = { choices, figure: withKeptDrawings(isPair ? asPanels('', shown) : shown[0]!) };
    return {
      figure: { ...last.figure, title: textOf(title) },
      /** One for each panel. The first is under the caption too. */
      tables: () =>
        shown.map((own, index) => ({
          title: asSentences(own.title, index === 0 ? textOf(caption) : ''),
          table: own.table(),
        })),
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
