import { writeDocumentJson } from '../io/document/json';
import { useDocument } from '../state/document';
import { useView } from '../state/view';
import { download, fileName } from '../ui/download';

/** The open plant with everything that belongs to it, as a file that Open takes. */
export function downloadDocument(): void {
  const document = useDocument.getState();
  const json = writeDocumentJson({ document, view: useView.getState() });
  download(fileName(document.name, 'json'), new Blob([json], { type: 'application/json' }));
}
