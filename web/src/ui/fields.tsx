// The controls that the forms share.

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useMemo, useRef, useState } from "preact/hooks";

import { catalog } from "../state";
import { lookUp, say } from "../words";
import { Messages } from "./Messages";

/** How long after the last key a text is taken. */
const TYPING_PAUSE_MS = 600;

interface FieldProps {
  label: string;
  /** The id of its place, if messages can be about it. */
  id?: string;
  children: (controlId: string) => ComponentChildren;
}

export function Field({ label, id, children }: FieldProps): JSX.Element {
  const controlId = useId();
  return (
    <div class="field" id={id}>
      <label for={controlId}>{label}</label>
      {children(controlId)}
      {id !== undefined && <Messages at={id} />}
    </div>
  );
}

export type Options = [value: string, name: string][];

interface SelectProps {
  id?: string;
  label?: string;
  value: string;
  options: Options;
  onChoose: (value: string) => unknown;
}

/** A value that is not on offer, as an agenda file can have, is shown as it is. */
export function Select({ id, label, value, options, onChoose }: SelectProps): JSX.Element {
  const [shown, setShown] = useAhead(value);
  const all: Options = options.some(([known]) => known === shown) ? options : [...options, [shown, shown]];
  // There are hundreds of countries and zones, and each change of the project draws the forms again.
  const elements = useMemo(
    () =>
      all.map(([option, name]) => (
        <option key={option} value={option}>
          {name}
        </option>
      )),
    [all.join()],
  );
  return (
    <select
      id={id}
      aria-label={label}
      value={shown}
      onChange={({ currentTarget }) => setShown(currentTarget.value, onChoose)}
    >
      {elements}
    </select>
  );
}

interface CheckProps {
  label: ComponentChildren;
  isOn: boolean;
  onSwitch: (isOn: boolean) => unknown;
  isSwitch?: boolean;
}

export function Check({ label, isOn, onSwitch, isSwitch = false }: CheckProps): JSX.Element {
  const [shown, setShown] = useAhead(isOn);
  return (
    <label class="check">
      <input
        type="checkbox"
        role={isSwitch ? "switch" : undefined}
        checked={shown}
        onChange={({ currentTarget }) => setShown(currentTarget.checked, onSwitch)}
      />
      {label}
    </label>
  );
}

/** A control shows the user's choice at once, though the project has it only when the engine has made the edit. */
export function useAhead<T>(value: T): [shown: T, choose: (value: T, apply: (value: T) => unknown) => void] {
  const [ahead, setAhead] = useState<{ value: T } | null>(null);
  const choose = (chosen: T, apply: (value: T) => unknown): void => {
    const mine = { value: chosen };
    setAhead(mine);
    void Promise.resolve(apply(chosen)).finally(() =>
      setAhead((latest) => (latest === mine ? null : latest)),
    );
  };
  return [ahead ? ahead.value : value, choose];
}

interface TextProps {
  id?: string;
  label?: string;
  value: string;
  placeholder?: string;
  type?: "text" | "number" | "date";
  hasLines?: boolean;
  onCommit: (text: string) => unknown;
}

/** While it has the focus it keeps what is typed, whatever the project makes of that. */
export function TextInput({
  id,
  label,
  value,
  placeholder,
  type = "text",
  hasLines = false,
  onCommit,
}: TextProps): JSX.Element {
  const [typed, setTyped] = useState<string | null>(null);
  const waiting = useRef<{ timer: number; commit: () => unknown } | null>(null);
  const lastCommit = useRef<unknown>(undefined);
  const flush = (): void => {
    if (!waiting.current) return;
    clearTimeout(waiting.current.timer);
    lastCommit.current = waiting.current.commit();
    waiting.current = null;
  };
  useEffect(() => flush, []);
  const shared = {
    id,
    placeholder,
    "aria-label": label,
    value: typed ?? value,
    onInput: ({ currentTarget: { value: text } }: { currentTarget: { value: string } }) => {
      setTyped(text);
      clearTimeout(waiting.current?.timer);
      waiting.current = { timer: window.setTimeout(flush, TYPING_PAUSE_MS), commit: () => onCommit(text) };
    },
    onChange: flush,
    onBlur: () => {
      flush();
      void Promise.resolve(lastCommit.current).finally(() =>
        setTyped((latest) => (latest === typed ? null : latest)),
      );
    },
  };
  if (hasLines) return <textarea rows={3} {...shared} />;
  // Preact types each kind of input apart.
  const kind = { type } as { type: "text" };
  return <input autocomplete="off" {...kind} {...shared} />;
}

interface FileButtonProps {
  label: string;
  accept?: string;
  takesSeveral?: boolean;
  class?: string;
  onFiles: (files: File[]) => unknown;
}

export function FileButton({
  label,
  accept,
  takesSeveral = false,
  class: className,
  onFiles,
}: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const files = [...(currentTarget.files ?? [])];
    // Else the same file could not be chosen again.
    currentTarget.value = "";
    if (files.length > 0) onFiles(files);
  };
  return (
    <>
      <button type="button" class={className} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input ref={input} type="file" hidden accept={accept} multiple={takesSeveral} onChange={take} />
    </>
  );
}

interface SwatchesProps {
  label: string;
  /** Empty for the default. */
  value: string;
  /** What the default is called, if there is one. */
  defaultName?: string;
  onChoose: (color: string) => unknown;
}

export function Swatches({ label, value, defaultName, onChoose }: SwatchesProps): JSX.Element {
  const group = useId();
  const [shown, setShown] = useAhead(value);
  const { colors } = catalog.value;
  const swatch = (color: string, name: string): JSX.Element => (
    <input
      key={color}
      type="radio"
      name={group}
      class={color ? "swatch" : "swatch default"}
      style={{ backgroundColor: color }}
      title={name}
      aria-label={name}
      checked={shown === color}
      onChange={() => setShown(color, onChoose)}
    />
  );
  const isOwn = shown !== "" && !colors.includes(shown);
  return (
    <div class="swatches" role="group" aria-label={label}>
      {defaultName !== undefined && swatch("", defaultName)}
      {colors.map((color) => swatch(color, lookUp(`color.${color}`) ?? color))}
      <label
        class={isOwn ? "swatch own chosen" : "swatch own"}
        style={{ background: isOwn ? shown : "" }}
        title={say("color.own")}
      >
        <input
          type="color"
          aria-label={say("color.own")}
          value={/^#[\da-f]{6}$/i.test(shown) ? shown : colors[0]}
          onChange={({ currentTarget }) => setShown(currentTarget.value, onChoose)}
        />
      </label>
    </div>
  );
}
