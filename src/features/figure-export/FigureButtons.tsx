import { Copy, ImageDown } from 'lucide-react';
import { lazy, Suspense, useEffect, useEffectEvent, useState } from 'react';
import { useAnswerIsStale } from '../../state/answer';
import { notify } from '../../state/messages';
import { pause } from '../../state/playback';
import { IconButton } from '../../ui/Button';
import type { FigureActionProps } from '../../widgets/feature';
import { shownSentence } from '../../widgets/shownFigures';
import { copyPicture } from './copy';
import type { ExportTarget } from './FigureDialog';
import { figureDialogs } from './figureDialogs';

const FigureDialog = lazy(() => import('./FigureDialog'));

export function FigureButtons({ figure, steps, cameraNow }: FigureActionProps) {
  const isStale = useAnswerIsStale();
  // The dialog keeps the figure that it opened on, so a chart that is still growing is saved as previewed.
  const [opened, setOpened] = useState<ExportTarget & { isStale?: boolean }>();
  const open = () => {
    pause();
    setOpened({
      figure,
      steps,
      isStale,
      camera: cameraNow(),
      sentence: shownSentence(),
    });
  };

  const openLatest = useEffectEvent(open);
  useEffect(() => {
    const opener = () => openLatest();
    figureDialogs.add(opener);
    return () => void figureDialogs.delete(opener);
  }, []);
  // One that it opened on before the plant was solved gives way to the plant's own.
  const isOutdated = opened?.isStale && !isStale;
  useEffect(() => void (isOutdated && openLatest()), [isOutdated]);

  async function copy() {
    const files = import('./files');
    const fault = await copyPicture(files.then(({ renderPng }) => renderPng(figure, steps, cameraNow())));
    const action = { label: fault ? 'Save it' : 'Change', run: open };
    notify({
      text: fault ?? `Figure copied: ${(await files).describeOptions()}.`,
      isProblem: !!fault,
      action,
    });
  }

  return (
    <>
      <IconButton icon={Copy} label="Copy figure" onClick={copy} />
      <IconButton icon={ImageDown} label="Export figure" aria-haspopup="dialog" onClick={open} />
      <Suspense>{opened && <FigureDialog {...opened} onClose={() => setOpened(undefined)} />}</Suspense>
    </>
  );
}
