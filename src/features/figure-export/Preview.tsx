import { formatCount } from '../../core/format';
import { pixelsOf } from '../../figures/export/png';
import { POINTS_PER_MM } from '../../figures/export/presets';
import type { Sheet } from '../../figures/export/sheet';
import { SheetView } from '../../widgets/SheetView';

/** The usual sign of transparency. It stays light, as the figure's ink is dark. */
const CHEQUERS = { background: 'repeating-conic-gradient(#e6e8ec 0 25%, #fff 0 50%) 0 0 / 16px 16px' };

export function Preview({ sheet, dpi }: { sheet: Sheet; dpi: number }) {
  const { crop, paper } = sheet;
  const pixels = pixelsOf(crop, dpi);
  const [width, height] = [crop.width, crop.height].map((length) => Math.round(length / POINTS_PER_MM));
  return (
    <>
      <div className="grid h-[min(26rem,48dvh)] md:h-auto md:min-h-0 md:flex-1 place-items-center rounded-lg bg-ink/6 p-3 [container-type:size]">
        <SheetView
          sheet={sheet}
          label={`Preview: ${sheet.title}`}
          className="shadow-md"
          style={{ width: `min(100cqw, ${(crop.width / crop.height) * 100}cqh)`, ...(!paper && CHEQUERS) }}
        />
      </div>
      <p data-testid="figure-size" className="text-center text-xs text-muted tabular-nums">
        {width} × {height} mm · as PNG {formatCount(pixels.width)} × {formatCount(pixels.height)} pixels
      </p>
    </>
  );
}
