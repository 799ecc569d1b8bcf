import { useMemo } from 'react';
import { AssignmentDialog } from './AssignmentDialog';
import { HomeworkList } from './HomeworkList';
import { NewSetDialog } from './NewSetDialog';
import { loadItem, useSaved } from '../../../state/savedHomework';
import { SetDialog } from './SetDialog';
import { NEW_SET } from './shown';

export default function HomeworkDialog({ page }: { page: string }) {
  const saved = useSaved();
  const item = useMemo(() => saved && loadItem(page), [page, saved]);
  if (page === NEW_SET) return <NewSetDialog />;
  if (item?.form === 'set') return <SetDialog gradebook={item.content} />;
  if (item) return <AssignmentDialog assignment={item.content} />;
  return <HomeworkList isLost={page !== ''} />;
}
