import { useMemo } from 'react';
import { AssignmentDialog } from './AssignmentDialog';
import { HomeworkList } from './HomeworkList';
import { NewSetDialog } from './NewSetDialog';
import { loadParcel, useSaved } from '../../../state/savedHomework';
import { SetDialog } from './SetDialog';
import { NEW_SET } from './shown';

export default function HomeworkDialog({ page }: { page: string }) {
  const saved = useSaved();
  const parcel = useMemo(() => saved && loadParcel(page), [page, saved]);
  if (page === NEW_SET) return <NewSetDialog />;
  if (parcel?.form === 'set') return <SetDialog gradebook={parcel.content} />;
  if (parcel) return <AssignmentDialog assignment={parcel.content} />;
  return <HomeworkList isLost={page !== ''} />;
}
