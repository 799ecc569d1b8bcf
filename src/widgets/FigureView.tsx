import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import {
  useEffect,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  type ReactNode,
  type Ref,
} from 'react';
import { createPortal } from 'react-dom';
import { isZoomed } from '../figures/kit/camera';
import { paintDots } from '../figures/kit/canvas';
import { compose } from '../figures/kit/compose';
import type { Drawing, Figure, Frame } from '../figures/kit/figure';
import { highlightOf } from '../figures/kit/probe';
import { createRenderer } from '../figures/kit/render';
import { inset, type Point, type Shape } from '../figures/kit/shapes';
import { THEMES } from '../figures/kit/theme';
import { useDisplay } from '../state/display';
import { usePlayback } from '../state/playback';
import { usePointing } from '../state/pointing';
import { IconButton } from '../ui/Button';
import { Tip } from '../ui/Tip';
import { useSize } from '../ui/useSize';
import { useCamera } from './useCamera';
import { usePointer, type Drag, type PointerHandlers } from './usePointer';

const TRANSITION_MS = 750;
const ZOOM_STEP = 1.8;
/** A figure that appears this soon after one of its kind has gone carries on from it, as across tabs. */
const MAX_REMOUNT_MS = 100;
const shapesByKind = new Map<string, { shapes: readonly Shape[]; unmountedAt: number }>();

export interface FigureViewProps<Value> extends PointerHandlers<Value> {
  /** Memoise it: each new figure is drawn afresh. */
  figure: Figure<Value>;
  /** How long a change takes, in milliseconds. Use 0 for a chart that grows live. */
  glide?: number;
  /** A point to keep in view when zoomed, as shares of the zoom area. */
  reveal?: Point;
  /** Controls that lie over the figure, placed with `drawing.locate`. */
  overlay?: (drawing: Drawing<Value>) => ReactNode;
}

interface StageRefs {
  /** Where the zoom buttons go. */
  toolbar: Element | null;
  cameraRef: Ref<Frame['camera']>;
}

function useFrame(
  size: ReturnType<typeof useSize>,
  camera: Frame['camera'],
  zoomsOnClick: boolean,
): Frame | undefined {
  const { scheme, scale, presenting } = useDisplay();
  return useMemo(() => {
    if (!size) return undefined;
    const fontSize = size.width < 480 ? 12.5 : 14 * scale * (presenting ? 1.4 : 1);
    return {
      ...inset({ x: 0, y: 0, ...size }, fontSize * 0.4, fontSize * 0.8),
      theme: THEMES[scheme],
      fontSize,
      camera,
      zoomsOnClick,
    };
  }, [size, camera, zoomsOnClick, scheme, scale, presenting]);
}

function Highlight({
  drawing,
  frame,
  extra = [],
  clipPath,
}: {
  drawing: Drawing<unknown>;
  frame: Frame;
  extra?: readonly Shape[];
  clipPath: string;
}) {
  const ref = useRef<SVGGElement>(null);
  const target = usePointing((pointing) => pointing.target);
  useLayoutEffect(() =>
    createRenderer(ref.current!, clipPath).render([
      ...(target ? highlightOf(drawing, frame, target) : []),
      ...extra,
    ]),
  );
  return <g ref={ref} />;
}

/** Draws a figure to fill its parent, which must have a size, and lets the user point, zoom and drag. */
export function FigureView<Value>({
  figure,
  glide = TRANSITION_MS,
  reveal,
  overlay,
  toolbar,
  cameraRef,
  ...pointing
}: FigureViewProps<Value> & StageRefs) {
  const surface = useRef<HTMLDivElement>(null);
  const marks = useRef<SVGGElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const press = useRef<{ start: Point; drag?: Drag<Value>; hasMoved: boolean }>(undefined);
  const clipId = `clip${useId().replace(/\W/g, '')}`;
  const clipPath = `url(#${clipId})`;
  const size = useSize(surface);
  const {
    camera,
    setLimits,
    reveal: revealPoint,
    reset,
    zoomBy,
    zoomTo,
  } = useCamera(surface, () => !!press.current?.drag, figure.kind);
  useImperativeHandle(cameraRef, () => camera, [camera]);
  const frame = useFrame(size, camera, !pointing.onPick && !pointing.onPress);
  const drawing = useMemo(() => frame && compose(figure, frame), [figure, frame]);
  const { handlers, probe, client, nextView } = usePointer(surface, drawing, press, pointing, zoomTo);

  const shown = useRef<{
    renderer: ReturnType<typeof createRenderer>;
    drawing: Drawing<Value>;
    frame: Frame;
    figure: Figure<Value>;
  }>(undefined);
  useLayoutEffect(() => {
    if (!drawing || !frame || !size || shown.current?.drawing === drawing) return;
    const before = shown.current;
    const renderer = before?.renderer ?? createRenderer(marks.current!, clipPath);
    const left = before ? undefined : shapesByKind.get(figure.kind);
    const isRemount = left !== undefined && performance.now() - left.unmountedAt < MAX_REMOUNT_MS;
    if (isRemount) renderer.render(left.shapes);
    const shapes = drawing.shapes.filter(({ type }) => type !== 'dots');
    const animates =
      isRemount ||
      (before?.figure.kind === figure.kind &&
        before.frame.camera === frame.camera &&
        (before.figure !== figure || renderer.isMoving()));
    const isStill = useDisplay.getState().reducedMotion || shapes.length < drawing.shapes.length;
    renderer.render(shapes, animates && !isStill ? glide / Math.max(1, usePlayback.getState().speed) : 0);
    paintDots(canvas.current!, drawing.shapes, { x: 0, y: 0, ...size }, drawing.zoom?.area);
    setLimits(drawing.zoom);
    shown.current = { renderer, drawing, frame, figure };
  });
  useLayoutEffect(
    () => () => {
      if (!shown.current) return;
      const { renderer, figure, drawing } = shown.current;
      renderer.stop();
      shapesByKind.set(figure.kind, {
        shapes: drawing.shapes.filter(({ type }) => type !== 'dots'),
        unmountedAt: performance.now(),
      });
    },
    [],
  );
  const [revealX, revealY] = [reveal?.x, reveal?.y];
  useEffect(() => {
    if (revealX !== undefined && revealY !== undefined) revealPoint(revealX, revealY);
  }, [revealPoint, revealX, revealY]);

  const value = probe?.value;
  const cursor =
    (nextView && (isZoomed(nextView) ? 'zoom-in' : 'zoom-out')) ??
    (value === undefined ? undefined : (pointing.cursorAt?.(value) ?? (pointing.onPick && 'pointer'))) ??
    (isZoomed(camera) ? 'grab' : undefined);
  const layer = 'pointer-events-none absolute inset-0 size-full';
  return (
    <div
      ref={surface}
      data-figure={figure.kind}
      className={`absolute inset-0 overflow-clip select-none ${isZoomed(camera) ? 'touch-none' : 'touch-pan-y'}`}
      style={{ cursor }}
      {...handlers}
    >
      <svg role="img" aria-label={figure.title} className={layer}>
        <clipPath id={clipId}>
          {frame && (
            <rect {...inset(drawing?.zoom?.area ?? frame, isZoomed(camera) ? -1 : -frame.fontSize)} />
          )}
        </clipPath>
        <g ref={marks} />
      </svg>
      <canvas ref={canvas} aria-hidden className={layer} />
      <svg aria-hidden className={`${layer} will-change-transform`}>
        {drawing && frame && (
          <Highlight drawing={drawing} frame={frame} extra={probe?.shapes} clipPath={clipPath} />
        )}
      </svg>
      {drawing && overlay?.(drawing)}
      {drawing?.zoom &&
        toolbar &&
        createPortal(
          <>
            {isZoomed(camera) && <IconButton icon={Maximize} label="Show all" onClick={reset} />}
            {isZoomed(camera) && (
              <IconButton icon={ZoomOut} label="Zoom out" onClick={() => zoomBy(1 / ZOOM_STEP)} />
            )}
            <IconButton icon={ZoomIn} label="Zoom in" onClick={() => zoomBy(ZOOM_STEP)} />
          </>,
          toolbar,
        )}
      {probe?.tip && client && <Tip {...client}>{probe.tip}</Tip>}
    </div>
  );
}
