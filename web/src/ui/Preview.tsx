// The real pages. Only those in view, or just beside it, are drawn.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";

import type { Summary } from "../engine/types";
import { isLayingOut, pagesInView, shownStyle } from "../state";
import { counted, say } from "../words";
import { Banner } from "./Banner";
import { Select } from "./fields";
import { IconButton } from "./Icon";
import { PageView } from "./PageView";
import { arrange, GAP } from "./spreads";
import { wantedPage } from "./view";

const ZOOMS = [0.5, 0.75, 1, 1.5, 2, 3, 4];
/** How far beyond the view pages are drawn, in heights of the view. */
const DRAWN_AHEAD = 0.5;
/** A page with less than this share of its height in view waits until the others are drawn. */
const LEAST_SEEN_SHARE = 0.25;

export function Preview({ summary }: { summary: Summary }): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ width: 0, height: 0 });
  const [zoom, setZoom] = useState(1);
  const [scrollTop, setScrollTop] = useState(0);
  const { sheets, width, height, rowHeight } = useMemo(
    () => arrange(summary, view, zoom),
    [summary, view, zoom],
  );
  const scrollTo = (top: number): void => {
    scroller.current?.scrollTo({ top });
    setScrollTop(scroller.current?.scrollTop ?? 0);
  };
  const goTo = (index: number): void => scrollTo((sheets[index]?.top ?? GAP) - GAP);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    // A scroll bar across it comes and goes with the zoom, and must not change the size of the pages.
    const measure = (): void => setView({ width: element.clientWidth, height: element.offsetHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);

  // The same row stays at the top when the pages change their size. Another style starts at its first month.
  const last = useRef<{ rowHeight: number; style?: string }>({ rowHeight });
  useLayoutEffect(() => {
    if (view.height === 0) return;
    if (shownStyle.value !== last.current.style)
      goTo(summary.areFacing ? Math.max(summary.bookmarks[0]?.[1] ?? 0, 1) : 0);
    else if (rowHeight !== last.current.rowHeight) scrollTo((scrollTop / last.current.rowHeight) * rowHeight);
    last.current = { rowHeight, style: shownStyle.value };
  }, [sheets]);

  useEffect(() => {
    if (wantedPage.value) goTo(wantedPage.value.index);
    wantedPage.value = null;
  }, [wantedPage.value]);

  const seenHeight = (top: number, margin = 0): number =>
    Math.min(top + rowHeight - GAP, scrollTop + view.height + margin) - Math.max(top, scrollTop - margin);
  const drawn =
    view.height > 0 ? sheets.filter(({ top }) => seenHeight(top, view.height * DRAWN_AHEAD) > 0) : [];
  const inView = drawn
    .filter(({ top, height }) => seenHeight(top) > Math.min(height, view.height) * LEAST_SEEN_SHARE)
    .map(({ index }) => index);
  useEffect(() => void (pagesInView.value = inView), [inView.join()]);
  const topPage =
    sheets.findLast(({ top }) => top <= scrollTop + Math.min(rowHeight, view.height) / 2)?.index ?? 0;
  const month = summary.bookmarks.findLastIndex(([, page]) => page <= topPage);
  const zoomPlace = ZOOMS.indexOf(zoom);
  return (
    <section class="preview" aria-label={say("preview")} aria-busy={isLayingOut.value}>
      <Banner />
      <div class="toolbar">
        {summary.bookmarks.length > 1 && (
          <Select
            label={say("preview.jump")}
            value={String(month)}
            options={[
              ...(summary.bookmarks[0]?.[1] === 0 ? [] : [["-1", say("preview.start")] as [string, string]]),
              ...summary.bookmarks.map(([name], place): [string, string] => [String(place), name]),
            ]}
            onChoose={(place) => goTo(summary.bookmarks[Number(place)]?.[1] ?? 0)}
          />
        )}
        <p class="hint">
          {counted("preview.pages", summary.pages.length)}
          <span class="wide-only"> · {say("preview.tip")}</span>
        </p>
        <IconButton
          icon="minus"
          label={say("preview.smaller")}
          isDisabled={zoomPlace === 0}
          onClick={() => setZoom(ZOOMS[zoomPlace - 1] ?? zoom)}
        />
        <span class="zoom">{Math.round(zoom * 100)}%</span>
        <IconButton
          icon="plus"
          label={say("preview.larger")}
          isDisabled={zoomPlace === ZOOMS.length - 1}
          onClick={() => setZoom(ZOOMS[zoomPlace + 1] ?? zoom)}
        />
      </div>
      <div
        ref={scroller}
        class="desk"
        tabIndex={0}
        role="group"
        aria-label={say("preview.all")}
        onScroll={({ currentTarget }) => setScrollTop(currentTarget.scrollTop)}
      >
        <div style={{ width: `${width}px`, height: `${height}px` }}>
          {drawn.map((sheet) => (
            <PageView
              key={sheet.index}
              sheet={sheet}
              summary={summary}
              isUrgent={inView.includes(sheet.index)}
            />
          ))}
        </div>
      </div>
    </section>
  );
}
