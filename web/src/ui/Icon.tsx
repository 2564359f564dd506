// The page's few pictograms. Each is a line on a square of 20.

import type { JSX } from "preact";

const LINES = {
  undo: "M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H8",
  redo: "m13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h4",
  download: "M10 3v10M6 9l4 4 4-4M4 17h12",
  close: "m5 5 10 10M15 5 5 15",
  plus: "M10 4v12M4 10h12",
  minus: "M4 10h12",
  up: "m5 12 5-5 5 5",
  down: "m5 8 5 5 5-5",
  remove: "M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6l.7-10.5",
};

export type IconName = keyof typeof LINES;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={LINES[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  onClick: () => unknown;
  isDisabled?: boolean;
}

/** When it has nothing to do it stays within the keyboard's reach, so that the focus is not lost. */
export function IconButton({ icon, label, onClick, isDisabled = false }: IconButtonProps): JSX.Element {
  const click = ({ detail: clickCount }: MouseEvent): void => {
    // The second click of a double one would hit the row that has moved up.
    if (!isDisabled && !(icon === "remove" && clickCount > 1)) onClick();
  };
  return (
    <button
      type="button"
      class="icon-button"
      title={label}
      aria-label={label}
      aria-disabled={isDisabled}
      onClick={click}
    >
      <Icon name={icon} />
    </button>
  );
}
