// One page of the preview, on whose days an event can be added.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

import { ask } from "../engine/client";
import type { DayArea, Drawing, Summary } from "../engine/types";
import { project, report } from "../state";
import { Icon } from "./Icon";
import type { Sheet } from "./spreads";
import { dialog } from "./view";

/** How long a page that is hardly in view leaves the engine and the browser to those that are. */
const YIELD_MS = 150;

/** Two frames of a fast scroll can each bring new pages. Those that have left again are not asked for. */
let lastRequest: Promise<unknown> = Promise.resolve();

interface Props {
  sheet: Sheet;
  summary: Summary;
  isUrgent: boolean;
}

export function PageView({ sheet, summary, isUrgent }: Props): JSX.Element {
  const paper = useRef<HTMLDivElement>(null);
  const shown = useRef<{ of: Summary; drawing: Drawing }>(null);
  const [pointedAt, setPointedAt] = useState<DayArea | undefined>(undefined);
  const page = summary.pages[sheet.index];

  // The old drawing stays until the new one is there, so that nothing flickers.
  useLayoutEffect(() => {
    if (shown.current?.of === summary) return;
    let isWanted = true;
    const draw = async (): Promise<void> => {
      const drawing = isWanted
        ? (summary.drawings?.[sheet.index] ?? (await ask("page", [sheet.index])))
        : null;
      if (!isWanted || !drawing || !paper.current) return;
      if (drawing.svg !== shown.current?.drawing.svg) showSvg(paper.current, drawing.svg);
      shown.current = { of: summary, drawing };
    };
    const request = (): unknown => (lastRequest = lastRequest.then(draw).catch(report));
    const timer = isUrgent ? void request() : setTimeout(request, YIELD_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [summary, isUrgent]);

  const pixelsInAMillimetre = sheet.width / (page?.size[0] ?? 1);
  const dayAt = ({
    clientX,
    clientY,
    currentTarget,
  }: MouseEvent & { currentTarget: HTMLElement }): DayArea | undefined => {
    const corner = currentTarget.getBoundingClientRect();
    const [x, y] = [
      (clientX - corner.left) / pixelsInAMillimetre,
      (clientY - corner.top) / pixelsInAMillimetre,
    ];
    return shown.current?.drawing.days.findLast(
      ({ area: [left, top, width, height] }) => x >= left && x < left + width && y >= top && y < top + height,
    );
  };
  const addEvent = (place: DayArea | undefined): void => {
    setPointedAt(undefined);
    if (place && project.value.values)
      dialog.value = { name: "event", day: place.day, category: place.category };
  };
  return (
    <div
      class={pointedAt ? "sheet pointed-at" : "sheet"}
      role="img"
      aria-label={page?.label}
      style={boxStyle([sheet.left, sheet.top, sheet.width, sheet.height])}
      onPointerMove={(event) => event.pointerType === "mouse" && setPointedAt(dayAt(event))}
      onPointerLeave={() => setPointedAt(undefined)}
      onClick={(event) => addEvent(dayAt(event))}
    >
      <div ref={paper} class="paper" />
      {pointedAt && (
        <div class="day" style={boxStyle(pointedAt.area.map((length) => length * pixelsInAMillimetre))}>
          <Icon name="plus" />
        </div>
      )}
    </div>
  );
}

function boxStyle(lengths: number[]): Record<string, string | undefined> {
  const [left, top, width, height] = lengths.map((length) => `${length}px`);
  return { left, top, width, height };
}

/** In a shadow root, since every page numbers its glyphs from 0. The engine has escaped the user's text. */
function showSvg(host: HTMLElement, text: string): void {
  const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  svg.setAttribute("width", "100%");
  svg.setAttribute("height", "100%");
  // The unseen copy of each line is there to be selected, which a preview has no use for, and is slow to set.
  for (const copy of svg.querySelectorAll("text")) copy.setAttribute("display", "none");
  // It would be a tooltip over the whole page.
  svg.querySelector("title")?.remove();
  (host.shadowRoot ?? host.attachShadow({ mode: "open" })).replaceChildren(svg);
}
