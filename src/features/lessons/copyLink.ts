import { writeLink } from '../../io/document/link';
import { DEFAULT_VIEW } from '../../io/document/plantDocument';
import { notify, reportFailure } from '../../state/messages';
import { ownDocument } from '../../state/opening';
import { SLIDE } from './panel';

async function copy(link: string, what: string, otherwise: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(link);
    notify({ text: `The link to ${what} is copied.` });
  } catch {
    notify({ text: `The browser would not copy. ${otherwise}`, isProblem: true });
  }
}

export const copyLinkToStep = (): Promise<void> =>
  copy(location.href, 'this step', `The link to this step is ${location.href}`);

/** The link holds the user's plant with the whole deck. */
export const copyLinkToSlide = (index: number): Promise<void> =>
  writeLink({
    document: ownDocument(),
    view: { ...DEFAULT_VIEW, settings: { [SLIDE.name]: index + 1 } },
  }).then(
    (fragment) =>
      copy(
        location.href.split('#')[0] + fragment,
        `slide ${index + 1}`,
        'Open the slide, and take its link from Share.',
      ),
    reportFailure,
  );
