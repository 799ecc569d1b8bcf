import type { HandIn } from '../../../core/homework/handIn';
import { variantName } from '../../../core/homework/homework';
import { linkFields } from '../../../io/document/packedLink';
import { readFile, readLink, type HomeworkItem } from '../../../io/homework/forms';
import { linkName } from '../../../io/homework/submissions';
import { notify, reportFailure } from '../../../state/messages';
import {
  addSubmissions,
  assignmentId,
  idOf,
  loadDraft,
  loadGradebook,
  loadItem,
  saveDraft,
  saveItem,
} from '../../../state/savedHomework';
import { leaveHomework, showHomework } from './shown';

/** The lecturer's browser marks it. The student's own shows the assignment that it answers. */
function receiveHandIn(source: string, handIn: HandIn): void {
  const gradebook = loadGradebook(handIn.set);
  if (gradebook) {
    addSubmissions(gradebook, [{ source, handIn }]);
    return showHomework(handIn.set);
  }
  const id = assignmentId(handIn);
  if (loadItem(id)) {
    if (!loadDraft(id)) saveDraft(id, { student: handIn.student, answers: handIn.answers });
    return showHomework(id);
  }
  leaveHomework();
  notify({
    text: `This is a hand-in for “${handIn.title}” (${variantName(handIn.variant, handIn.student)}). To mark it, use the browser in which that homework was set, or first open the set’s file.`,
    isProblem: true,
  });
}

function receive(source: string, item: HomeworkItem): void {
  if (item.form === 'hand-in') return receiveHandIn(source, item.content);
  if (item.form === 'set') addSubmissions(item.content, item.content.submissions);
  else saveItem(item);
  showHomework(idOf(item));
}

export function receiveFile(name: string, text: string): void {
  try {
    receive(name, readFile(text));
  } catch (error) {
    reportFailure(error);
  }
}

export async function receiveLink(fragment: string): Promise<void> {
  const [name, value] = [...linkFields(fragment)][0]!;
  if (name !== 'assignment' && name !== 'hand-in') return showHomework(value);
  try {
    receive(linkName(value), await readLink(name, value));
  } catch (error) {
    leaveHomework();
    reportFailure(error);
  }
}
