import { Printer } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { POINTS_PER_MM, PRESETS } from '../figures/export/presets';
import { sheetOf } from '../figures/export/sheet';
import type { Figure } from '../figures/kit/figure';
import { cssVariablesOf, THEMES } from '../figures/kit/theme';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import './print.css';
import { SheetView } from './SheetView';

/** In millimetres. It fits between the margins of both A4 and Letter. */
export const PRINT_WIDTH = PRESETS.page.width;

const PAPER = { ...cssVariablesOf(THEMES.light), colorScheme: 'light', printColorAdjust: 'exact' } as const;
const PAPER_CLASS = 'bg-paper text-[10pt] leading-snug text-ink wrap-anywhere';

interface PrintDialogProps {
  title: string;
  onClose: () => void;
  /** Controls above the preview. */
  options?: ReactNode;
  /** What is printed. It is rendered twice, so it must hold no state and no ids. */
  children: ReactNode;
}

/**
 * A preview on white paper, whatever the theme. While it is open, printing the page prints only its children.
 * Break pages with `break-before-page`, and keep things together with `break-inside-avoid`.
 */
export function PrintDialog({ title, onClose, options, children }: PrintDialogProps) {
  const actions = (
    <Button look="primary" icon={Printer} onClick={() => print()}>
      Print or save as PDF
    </Button>
  );
  return (
    <>
      <Dialog title={title} size="large" actions={actions} onClose={onClose}>
        {options && <div className="flex flex-wrap items-center gap-x-5 gap-y-2">{options}</div>}
        <div
          role="document"
          aria-label="Preview"
          tabIndex={0}
          className="min-h-0 overflow-auto rounded-lg bg-ink/6 p-2 sm:p-4"
        >
          <div
            className={`mx-auto box-content p-3 shadow-md sm:p-10 ${PAPER_CLASS}`}
            style={{ ...PAPER, maxWidth: `${PRINT_WIDTH}mm` }}
          >
            {children}
          </div>
        </div>
      </Dialog>
      {createPortal(
        <div data-printout className={`hidden print:block ${PAPER_CLASS}`} style={PAPER}>
          {children}
        </div>,
        document.body,
      )}
    </>
  );
}

interface PrintedFigureProps {
  /** Memoise it. */
  figure: Figure;
  /** The most room that it may take, in millimetres. It grows taller only to stay legible. */
  width?: number;
  height?: number;
  isGreyscale?: boolean;
}

/** A figure with its legend, at its true size and centred. */
export function PrintedFigure({ figure, width = PRINT_WIDTH, height = 70, isGreyscale }: PrintedFigureProps) {
  const sheet = useMemo(() => {
    const size = { ...PRESETS.page, width, height, tallest: Math.max(height, 205) };
    return sheetOf(figure, { size, look: isGreyscale ? 'greyscale' : 'light', title: false, legend: true });
  }, [figure, width, height, isGreyscale]);
  const { leftOut } = sheet.flaws;
  return (
    <div className="break-inside-avoid">
      <SheetView
        sheet={sheet}
        className="mx-auto max-w-full"
        style={{ width: `${sheet.crop.width / POINTS_PER_MM}mm` }}
      />
      {leftOut && <p className="text-center text-[8pt] text-muted">The page has no room for {leftOut}.</p>}
    </div>
  );
}
