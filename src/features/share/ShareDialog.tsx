import { Download } from 'lucide-react';
import { useEffect, useState } from 'react';
import { formatCount, messageOf } from '../../core/format';
import { sameContent } from '../../io/document/content';
import { writeLink } from '../../io/document/link';
import { useDocument } from '../../state/document';
import { useOpening } from '../../state/opening';
import { useView } from '../../state/view';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/Checkbox';
import { Dialog } from '../../ui/Dialog';
import { Hint, Note } from '../../ui/Note';
import { More } from '../../ui/Section';
import { downloadDocument } from '../../widgets/downloadDocument';
import { CopyField } from '../../ui/CopyField';

/** Mail and chat programs may cut a longer link. */
const SAFE_LENGTH = 2000;
/** Some browsers open none that is longer. */
const MAX_LENGTH = 1_000_000;

const attribute = (text: string) => text.replace(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const iframeFor = (link: string, name: string) =>
  `<iframe src="${attribute(link)}" title="${attribute(name)} in Cellwright" width="100%" height="640" style="border: 0" allow="fullscreen; clipboard-write; clipboard-read"></iframe>`;

const isOnThisComputer = () => /^(|localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);

/** A lesson or an exercise keeps a link of its own in the address. Once its plant is changed, that is what is shared. */
function lessonFragment(): string | undefined {
  const { temporary, document } = useOpening.getState();
  // A slide's address means nothing without the deck, which only the whole link carries.
  if (document.deck) return undefined;
  // Nor does that of practice on one's own matrix, without the matrix.
  if (location.hash === '#practice=own') return undefined;
  if (!temporary || !location.hash || !sameContent(document, useDocument.getState())) return undefined;
  return location.hash.replace('#present&', '#').replace(/&present$/, '');
}

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  // Fixed on opening, so that a player still running behind the dialog does not change the link under the pointer.
  const [snapshot] = useState(() => ({ document: useDocument.getState(), view: useView.getState() }));
  const [lesson] = useState(lessonFragment);
  const [present, setPresent] = useState(false);
  const [made, setMade] = useState<{ present: boolean; link?: string; fault?: string }>();

  useEffect(() => {
    let isWanted = true;
    void (lesson ? Promise.resolve(lesson + (present ? '&present' : '')) : writeLink(snapshot, { present }))
      .then((fragment) => {
        if (fragment.length > MAX_LENGTH) throw new Error('This plant is too large for a link.');
        return { link: location.href.split('#')[0] + fragment };
      })
      .catch((error: unknown) => ({ fault: messageOf(error) }))
      .then((result) => isWanted && setMade({ present, ...result }));
    return () => void (isWanted = false);
  }, [snapshot, lesson, present]);

  const link = made?.present === present ? made.link : undefined;
  const length = made?.link?.length ?? 0;
  const fileButton = (
    <Button icon={Download} onClick={downloadDocument}>
      Download as a file
    </Button>
  );

  return (
    <Dialog title="Share" onClose={onClose}>
      {made?.fault ? (
        <Note isProblem>
          <p>{made.fault} Send it as a file instead.</p>
          {fileButton}
        </Note>
      ) : (
        <>
          <p className="text-sm wrap-anywhere">
            {lesson
              ? 'The link opens this lesson step or exercise, without your answers.'
              : `The link holds “${snapshot.document.name}” as you see it now, with its settings, tab and step. Whoever opens it gets a copy of their own.`}{' '}
            Nothing is uploaded.
          </p>
          <div className="flex flex-col gap-1.5">
            <CopyField label="Link" look="primary" text={link} />
            <Checkbox checked={present} onChange={setPresent}>
              Open in present mode
            </Checkbox>
          </div>
          {length > SAFE_LENGTH && (
            <Note>
              <p>
                This link has {formatCount(length)} characters, and mail or chat may cut it. A file is safer.
              </p>
              {fileButton}
            </Note>
          )}
          {isOnThisComputer() && (
            <Note>
              <p>
                Cellwright is running on this computer, so the link works only here. For others, share from a
                hosted copy or send a file.
              </p>
              {length <= SAFE_LENGTH && fileButton}
            </Note>
          )}
          <More label="Embed in a course page">
            <CopyField label="Code" text={link && iframeFor(link, snapshot.document.name)} />
            <Hint>Paste this into the page’s HTML. It shows the live app, opened at this plant.</Hint>
          </More>
        </>
      )}
    </Dialog>
  );
}
