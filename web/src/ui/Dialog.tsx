// A modal dialog. The browser keeps the focus within it, closes it on Escape, and gives the focus back.

import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

import { say } from "../words";
import { IconButton } from "./Icon";
import { dialog } from "./view";

interface Props {
  title: string;
  children: ComponentChildren;
  class?: string;
  /** Called however it is closed. */
  onClose?: () => void;
}

export function closeDialog(): void {
  dialog.value = null;
}

export function Dialog({ title, children, class: className, onClose }: Props): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  const latestOnClose = useRef(onClose);
  latestOnClose.current = onClose;
  const titleId = useId();
  useLayoutEffect(() => {
    const shown = element.current;
    shown?.showModal();
    shown?.querySelector<HTMLElement>("[data-first]")?.focus();
    return () => {
      shown?.close();
      latestOnClose.current?.();
    };
  }, []);
  // A dialog that another has replaced hears of its closing late, and must not close that one.
  return (
    <dialog
      ref={element}
      class={className}
      aria-labelledby={titleId}
      onClose={() => element.current?.isConnected && closeDialog()}
    >
      <div class="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <IconButton icon="close" label={say("close")} onClick={closeDialog} />
      </div>
      {children}
    </dialog>
  );
}

export function Question({
  text,
  yes,
  no,
  answer,
}: {
  text: string;
  yes: string;
  no: string;
  answer: (isYes: boolean) => void;
}): JSX.Element {
  const agree = (): void => {
    answer(true);
    closeDialog();
  };
  // Only the first answer counts.
  return (
    <Dialog title={yes} onClose={() => answer(false)}>
      <p>{text}</p>
      <div class="buttons">
        <button type="button" data-first onClick={closeDialog}>
          {no}
        </button>
        <button type="button" class="primary" onClick={agree}>
          {yes}
        </button>
      </div>
    </Dialog>
  );
}
