import {
  easeCubicInOut,
  easeCubicOut,
  interpolateNumber,
  interpolateRgb,
  interpolateString,
  select,
  timer,
  type Timer,
} from 'd3';
import { clamp } from '../../core/arrays';
import { attributeText, attributesOf, tagOf, type Attributes } from './attributes';
import type { Shape } from './shapes';

type Tween = (progress: number) => void;

const ANIMATED_ATTRIBUTES =
  /^(x\d?|y\d?|c[xy]|rx?|width|height|font-size|stroke-width|opacity|fill|stroke|transform|d)$/;
const withoutNumbers = (value: Attributes[string]) => String(value).replace(/-?[\d.]+/g, '');

/** Text attributes glide only between like forms: two colours, or two paths with the same commands. */
function canInterpolate(name: string, from: Attributes[string], to: Attributes[string]): boolean {
  if (from === undefined || to === undefined || !ANIMATED_ATTRIBUTES.test(name)) return false;
  if (name === 'fill' || name === 'stroke') return from !== 'none' && to !== 'none';
  return typeof to === 'number' || withoutNumbers(from) === withoutNumbers(to);
}

function interpolatorFor(name: string, from: string | number, to: string | number) {
  if (typeof to === 'number') return interpolateNumber(Number(from), to);
  return name === 'fill' || name === 'stroke'
    ? interpolateRgb(String(from), to)
    : interpolateString(from, to);
}

const writtenAttributes = new WeakMap<Element, Attributes>();

function write(node: Element, name: string, value: Attributes[string]): void {
  const attributes = writtenAttributes.get(node)!;
  if (attributes[name] === value) return;
  attributes[name] = value;
  const text = attributeText(name, value);
  if (text === undefined) node.removeAttribute(name);
  else node.setAttribute(name, text);
}

/** What leaves fades early and what arrives fades late, so that the eye follows what moves. */
const STAGES = { stay: [0, 1], arrive: [0.45, 1], leave: [0, 0.4] } as const;

function tweensTo(node: Element, goal: Attributes, stage: keyof typeof STAGES, isInstant: boolean): Tween[] {
  const [start, end] = STAGES[stage];
  const now = writtenAttributes.get(node)!;
  const tweens: Tween[] = [];
  for (const name in goal) {
    const [from, to] = [now[name], goal[name]];
    if (from === to) continue;
    if (isInstant || !canInterpolate(name, from, to)) {
      write(node, name, to);
      continue;
    }
    const between = interpolatorFor(name, from!, to!);
    tweens.push((progress) => {
      const share = clamp((progress - start) / (end - start), 0, 1);
      write(node, name, share === 1 ? to : between(share));
    });
  }
  return tweens;
}

/** Joins shapes to the children of `root` by key. One timer moves them all, so a new drawing can cut in at any time. */
export function createRenderer(root: SVGElement, clipPath?: string) {
  let motion: Timer | undefined;
  const stop = () => void (motion = motion?.stop() ?? undefined);

  function render(shapes: readonly Shape[], milliseconds = 0): void {
    // Easing in again would stall a motion that is cut into many times a second, as by a dial.
    const ease = motion ? easeCubicOut : easeCubicInOut;
    stop();
    const isInstant = milliseconds === 0;
    const children = select(root).selectChildren<SVGElement, Shape>();
    const earlier = new Map<string, Attributes>();
    if (!isInstant)
      children.each((shape, index, nodes) => earlier.set(shape.key, writtenAttributes.get(nodes[index]!)!));
    const tweens: Tween[] = [];
    const arriving = new Set<Element>();

    const joined = children.data(shapes, (shape) => `${shape.type} ${shape.key}`);
    const entered = joined.enter().append((shape) => {
      const node = root.ownerDocument.createElementNS(root.namespaceURI, tagOf(shape)) as SVGElement;
      writtenAttributes.set(node, {});
      if (isInstant) return node;
      const origin = shape.from === undefined ? undefined : earlier.get(shape.from);
      tweensTo(node, origin ?? { ...attributesOf(shape), opacity: 0 }, 'stay', true);
      if (!origin) arriving.add(node);
      return node;
    });
    entered
      .merge(joined)
      .order()
      .each(function (shape) {
        if (shape.type === 'text' && this.textContent !== shape.text) this.textContent = shape.text;
        const goal = { ...attributesOf(shape), 'clip-path': shape.clipped ? clipPath : undefined };
        tweens.push(...tweensTo(this, goal, arriving.has(this) ? 'arrive' : 'stay', isInstant));
      });

    const leaving = joined.exit<Shape>();
    if (isInstant) return void leaving.remove();
    const byKey = new Map(leaving.empty() ? [] : shapes.map((shape) => [shape.key, shape]));
    leaving.each(function ({ from }) {
      const home = from === undefined ? undefined : byKey.get(from);
      tweens.push(
        ...tweensTo(this, { ...(home && attributesOf(home)), opacity: 0 }, home ? 'stay' : 'leave', false),
      );
    });
    motion = timer((elapsed) => {
      const progress = Math.min(1, elapsed / milliseconds);
      const eased = ease(progress);
      for (const tween of tweens) tween(eased);
      if (progress < 1) return;
      leaving.remove();
      stop();
    });
  }

  return { render, stop, isMoving: () => motion !== undefined };
}
