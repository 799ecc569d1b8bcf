import { FolderOpen } from 'lucide-react';
import { OPEN_INPUT_ID } from '../../state/fileHandlers';
import { buttonClass } from '../../ui/Button';
import { openFiles } from './intake';

export function OpenControl() {
  return (
    <label
      data-collapses
      title="Open CSV, text, xlsx or ods files. You can also drop them on the page, or paste from a spreadsheet."
      className={`${buttonClass('quiet')} relative outline-offset-2 outline-accent has-focus-visible:outline-2 max-lg:px-2`}
    >
      <FolderOpen aria-hidden className="size-4 shrink-0" />
      <span className="max-lg:sr-only">Open</span>
      <input
        id={OPEN_INPUT_ID}
        type="file"
        multiple
        className="absolute inset-0 size-full cursor-pointer opacity-0 file:cursor-pointer"
        onChange={({ target }) => {
          openFiles([...(target.files ?? [])]);
          // Otherwise choosing the same file again, once it is mended, would do nothing.
          target.value = '';
        }}
      />
    </label>
  );
}
