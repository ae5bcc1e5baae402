import type { JSX } from "preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Page } from "../worker/page.js";

interface PickProps<T> {
  readonly label: string;
  readonly value: T;
  readonly options: readonly (readonly [value: T, text: string])[];
  readonly onChange: (value: T) => void;
}

/** Radio buttons that look like one strip. */
export function Choice<const T>({
  label,
  showsLabel,
  value,
  options,
  onChange,
}: PickProps<T> & { showsLabel?: boolean }): JSX.Element {
  const name = useId();
  return (
    <fieldset class="field">
      <legend class={showsLabel ? undefined : "unseen"}>{label}</legend>
      <div class="choice">
        {options.map(([option, text]) => (
          <label key={text}>
            <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
            {text}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Check({ label, value, onChange }: Omit<PickProps<boolean>, "options">): JSX.Element {
  return (
    <label class="inline">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

/** If it `isInline`, its options speak for themselves, and the label is hidden. */
export function Select<T>({
  label,
  isInline,
  value,
  options,
  onChange,
}: PickProps<T> & { isInline?: boolean }): JSX.Element {
  return (
    <label class="field">
      <span class={isInline ? "unseen" : undefined}>{label}</span>
      <select
        value={String(value)}
        onChange={(event) => onChange(options[event.currentTarget.selectedIndex][0])}
      >
        {options.map(([option, text]) => (
          <option key={text} value={String(option)}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

/** A line of text that takes effect on Enter, or when the focus leaves it. `action` names a button for the same. */
export function TextField({
  label,
  value,
  placeholder,
  action,
  onChange,
}: Omit<PickProps<string>, "options"> & { placeholder: string; action?: string }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (input.current) input.current.value = value;
  }, [value]);
  const commit = (): void => onChange(input.current?.value ?? value);
  return (
    <div class="entry">
      <label class="field">
        <span>{label}</span>
        <input
          type="text"
          ref={input}
          placeholder={placeholder}
          spellcheck={false}
          autocapitalize="off"
          onChange={commit}
        />
      </label>
      {action && (
        <button type="button" class="primary" onClick={commit}>
          {action}
        </button>
      )}
    </div>
  );
}

/** Unlike a disabled button, it keeps the focus when it reaches the end. */
export function Move({
  label,
  sign,
  isPossible = true,
  onMove,
}: {
  label: string;
  sign: string;
  isPossible?: boolean;
  onMove: () => void;
}): JSX.Element {
  return (
    <button
      type="button"
      class="move"
      aria-label={label}
      title={label}
      aria-disabled={!isPossible}
      onClick={() => isPossible && onMove()}
    >
      {sign}
    </button>
  );
}

export function Pager({
  page,
  noun,
  onTurn,
}: {
  page: Page<unknown>;
  noun: string;
  onTurn: (index: number) => void;
}): JSX.Element | null {
  const { index, size, first, total, items } = page;
  const last = Math.ceil(total / size) - 1;
  if (last <= 0) return null;
  return (
    <div class="pager">
      <span>{`${first + 1}–${first + items.length} of ${total} ${noun}`}</span>
      {last > 1 && <Move label={`First ${noun}`} sign="«" isPossible={index > 0} onMove={() => onTurn(0)} />}
      <Move label={`Previous ${noun}`} sign="‹" isPossible={index > 0} onMove={() => onTurn(index - 1)} />
      <Move label={`Next ${noun}`} sign="›" isPossible={index < last} onMove={() => onTurn(index + 1)} />
      {last > 1 && (
        <Move label={`Last ${noun}`} sign="»" isPossible={index < last} onMove={() => onTurn(last)} />
      )}
    </div>
  );
}

/** In milliseconds: time to read one sentence. */
const BEAT = 1600;

/** Moves through the steps from 0 to `length`, by hand or by itself. */
export function Stepper({
  step,
  length,
  onStep,
}: {
  step: number;
  length: number;
  onStep: (step: number) => void;
}): JSX.Element {
  const [isPlaying, setPlaying] = useState(false);
  useEffect(() => {
    if (step >= length) setPlaying(false);
    const timer = isPlaying && step < length ? setTimeout(() => onStep(step + 1), BEAT) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, step, length]);
  const play = (): void => {
    if (!isPlaying && step >= length) onStep(0);
    setPlaying(!isPlaying);
  };
  return (
    <div class="stepper">
      <button type="button" class="primary" disabled={length === 0} onClick={play}>
        {isPlaying ? "Pause" : "Play"}
      </button>
      <Move label="Previous step" sign="‹" isPossible={step > 0} onMove={() => onStep(step - 1)} />
      <Move label="Next step" sign="›" isPossible={step < length} onMove={() => onStep(step + 1)} />
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={length}
        value={step}
        onInput={(event) => onStep(event.currentTarget.valueAsNumber)}
      />
      <span>{`${step + 1} of ${length + 1}`}</span>
    </div>
  );
}
