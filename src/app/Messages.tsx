import { TriangleAlert, X } from 'lucide-react';
import { dismiss, useMessages } from '../state/messages';
import { Button, IconButton } from '../ui/Button';

export function Messages() {
  const { messages } = useMessages();
  return (
    <section
      aria-label="Messages"
      aria-live="polite"
      className="pointer-events-none fixed inset-x-2 bottom-[calc(var(--tab-bar,0px)+0.5rem)] z-40 flex flex-col items-end gap-2"
    >
      {messages.map((message) => (
        <div
          key={message.text}
          role={message.isProblem ? 'alert' : undefined}
          className={`pointer-events-auto flex max-w-lg wide:max-w-80 items-center gap-2 rounded-lg border bg-paper py-1.5 pr-1.5 pl-3 text-sm shadow-lg ${message.isProblem ? 'border-bad' : 'border-edge'} ${message.isPinned ? 'presenting:hidden' : ''}`}
        >
          {message.isProblem && <TriangleAlert aria-hidden className="size-4 shrink-0 text-bad" />}
          <div className="flex min-w-0 items-center gap-x-2 gap-y-1.5 wide:flex-wrap">
            <p className="min-w-0 whitespace-pre-line wrap-anywhere">{message.text}</p>
            {message.action && (
              <Button
                onClick={() => {
                  dismiss(message);
                  message.action!.run();
                }}
              >
                {message.action.label}
              </Button>
            )}
          </div>
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(message)} />
        </div>
      ))}
    </section>
  );
}
