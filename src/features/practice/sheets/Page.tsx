import type { ReactNode } from 'react';

export interface PageProps {
  title: string;
  /** Without one, a worksheet has room for a name. */
  student?: string;
  isKey: boolean;
  footer?: ReactNode;
  children: ReactNode;
}

/** A worksheet or its key, which starts on a new page. */
export function Page({ title, student, isKey, footer, children }: PageProps) {
  return (
    <article className="not-first:mt-[12mm] not-first:break-before-page print:not-first:mt-0">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4 border-b border-edge pb-[0.2em]">
        <h3 className="text-[15pt] font-semibold">
          {title}: {isKey ? 'answer key' : 'worksheet'}
        </h3>
        {student ? (
          <p className="font-semibold">{student}</p>
        ) : (
          !isKey && <p className="w-[64mm] text-muted">Name</p>
        )}
      </div>
      {children}
      {footer && <p className="mt-[2mm] break-before-avoid text-[8pt] text-muted">{footer}</p>}
    </article>
  );
}

export function Question({ title, text, children }: { title: string; text: string; children?: ReactNode }) {
  return (
    <section className="mt-[3.5mm] break-inside-avoid space-y-[1.5mm]">
      <div>
        <h4 className="inline font-semibold">{title}.</h4> {text}
      </div>
      {children}
    </section>
  );
}
