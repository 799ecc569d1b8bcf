import { useRef, type ComponentProps } from 'react';

interface SliderProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  label: string;
  value: number;
  /** `gesture` is the same throughout one drag: pass it to `editDocument`. */
  onChange: (value: number, gesture: object) => void;
}

export function Slider({ label, onChange, className = 'w-full', ...rest }: SliderProps) {
  const gesture = useRef({});
  const begin = () => void (gesture.current = {});
  return (
    <input
      type="range"
      tabIndex={0}
      aria-label={label}
      onPointerDown={begin}
      onFocus={begin}
      onChange={(event) => onChange(event.target.valueAsNumber, gesture.current)}
      className={`h-6 min-w-0 cursor-pointer accent-accent ${className}`}
      {...rest}
    />
  );
}
