import { FileUp } from 'lucide-react';
import { useRef, type DragEvent, type ReactNode } from 'react';
import { Button } from '../../../ui/Button';

interface FilesProps {
  onFiles: (files: File[]) => void;
  children: ReactNode;
}

export function FileButton({ onFiles, multiple, children }: FilesProps & { multiple?: boolean }) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={FileUp} onClick={() => input.current!.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        onChange={({ target }) => {
          onFiles([...target.files!]);
          target.value = '';
        }}
      />
    </>
  );
}

/** Takes the files that are dropped on the dialog inside it, which the page would otherwise open as plants. */
export function DropTarget({ onFiles, children }: FilesProps) {
  function take(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'drop') onFiles([...event.dataTransfer.files]);
  }
  return (
    <div className="contents" onDragEnter={take} onDragOver={take} onDragLeave={take} onDrop={take}>
      {children}
    </div>
  );
}
