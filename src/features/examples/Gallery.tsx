import { EXAMPLES } from '../../core/model/examples';
import { exampleDocument } from '../../state/document';
import { openDocument } from '../../state/opening';
import { Dialog } from '../../ui/Dialog';
import { Thumbnail } from '../../widgets/Thumbnail';

export function Gallery({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Examples" size="large" onClose={onClose}>
      <ul className="grid gap-2 sm:grid-cols-2 lg:grid-cols-3">
        {EXAMPLES.map(({ id, name, teaches, plant }) => (
          <li key={id}>
            <button
              type="button"
              tabIndex={0}
              onClick={() => {
                openDocument(exampleDocument(id));
                onClose();
              }}
              className="flex size-full cursor-pointer items-center gap-3 rounded-lg border border-line p-2.5 text-left text-sm hover:border-accent"
            >
              <Thumbnail plant={plant} className="size-20" />
              <span>
                <span className="block font-semibold">{name}</span>
                <span className="text-muted">{teaches}</span>
              </span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
