import { useMemo, type CSSProperties } from 'react';
import type { Sheet } from '../figures/export/sheet';
import { svgOf } from '../figures/export/svg';

interface SheetViewProps {
  sheet: Sheet;
  label?: string;
  className?: string;
  style?: CSSProperties;
}

/** The very SVG that export writes, which escapes all text. It fills the width that it is given. */
export function SheetView({ sheet, label = sheet.title, className = '', style }: SheetViewProps) {
  const markup = useMemo(() => ({ __html: svgOf(sheet) }), [sheet]);
  return (
    <div
      role="img"
      aria-label={label}
      className={`*:h-auto *:w-full ${className}`}
      style={style}
      dangerouslySetInnerHTML={markup}
    />
  );
}
