import { useEffect, useState } from 'react';
import { messageOf, plural } from '../../../core/format';
import { LOOKS, type Look } from '../../../figures/export/presets';
import { describeMissing, slideWriter } from '../../../figures/export/slideFile';
import { notify } from '../../../state/messages';
import { ownDocument } from '../../../state/opening';
import { useSlideExport, type SlideExport } from '../../../state/slideExport';
import { Dialog } from '../../../ui/Dialog';
import { download, fileName } from '../../../ui/download';
import { Progress } from '../../../ui/Progress';
import { usePanel } from '../panel';
import { leaveLesson, openStep, useLesson } from '../running';
import { lessonOf } from './deckLesson';
import { record } from './record';

async function saveSlides(
  { of, format, look = '' }: SlideExport,
  signal: AbortSignal,
  onProgress: (share: number) => void,
) {
  const [{ running }, panel] = [useLesson.getState(), usePanel.getState()];
  const lesson = of === 'lesson' && running ? running.lesson : lessonOf(ownDocument().deck!);
  const writer = await slideWriter(format, lesson.title, look in LOOKS ? (look as Look) : 'light');
  const caveats = new Set<string>();
  let pages = 0;
  try {
    for await (const { content, index, caveat } of record(lesson, signal)) {
      await writer.add(content);
      pages++;
      if (caveat) caveats.add(`“${content.title}” ${caveat}.`);
      onProgress((index + 0.5) / lesson.steps.length);
    }
  } finally {
    if (running) openStep(running.lesson, running.index);
    else leaveLesson();
    usePanel.setState(panel);
  }
  const { blob, missing } = await writer.finish();
  signal.throwIfAborted();
  download(fileName(lesson.title, format), blob);
  const lack = describeMissing(missing);
  const saved = `Saved, with ${plural(pages, format === 'pdf' ? 'page' : 'slide')}.`;
  notify({ text: [lack ?? saved, ...caveats].join(' '), isProblem: !!lack || caveats.size > 0 });
}

const close = () => useSlideExport.setState({ request: undefined });

export default function ExportProgress({ of, format, look }: SlideExport) {
  const [fraction, setFraction] = useState(0);
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    saveSlides({ of, format, look }, signal, setFraction)
      .catch(
        (error) =>
          signal.aborted || notify({ text: `Nothing was saved. ${messageOf(error)}`, isProblem: true }),
      )
      .finally(() => signal.aborted || close());
    return () => controller.abort();
  }, [of, format, look]);
  return (
    <Dialog title={format === 'pdf' ? 'Saving as a PDF' : 'Saving for PowerPoint'} onClose={close}>
      <Progress label="Playing each step, to draw it" fraction={fraction} onStop={close} />
    </Dialog>
  );
}
