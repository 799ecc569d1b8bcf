import { Trash2 } from 'lucide-react';
import { editDocument, useDocument } from '../../state/document';
import { useSetting } from '../../state/view';
import { IconButton } from '../../ui/Button';
import { Section } from '../../ui/Section';
import { Segmented } from '../../ui/Segmented';
import { SOURCE } from './settings';

const SOURCES = [
  { value: 'proposed', label: 'The method’s' },
  { value: 'own', label: 'Made by hand' },
] as const;

/** It appears with the first edit, so it goes below the controls that edit, where it moves none of them. */
export function SourcePanel() {
  const source = useSetting(SOURCE);
  if (!useDocument(({ ownGrouping }) => ownGrouping)) return null;
  return (
    <Section>
      <div className="flex items-center gap-1 *:first:grow">
        <Segmented label="Grouping" choices={SOURCES} value={source} onChange={SOURCE.set} />
        <IconButton
          icon={Trash2}
          label="Discard the grouping made by hand"
          onClick={() => editDocument({ ownGrouping: null })}
        />
      </div>
    </Section>
  );
}
