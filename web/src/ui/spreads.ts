// Where the pages lie in the preview: a row for each page, or for each two that face each other.

import type { Summary } from "../engine/types";

/** In pixels: around the pages, and between the rows. */
export const GAP = 16;

export interface Sheet {
  index: number;
  /** All in pixels. */
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Arrangement {
  sheets: Sheet[];
  width: number;
  height: number;
  /** A page with its gap. */
  rowHeight: number;
}

/** At a `zoom` of 1, one row just fits in the view. */
export function arrange(
  { pages, areFacing, areRightToLeft }: Summary,
  view: { width: number; height: number },
  zoom: number,
): Arrangement {
  // The pages of one calendar are all of a size.
  const [widthMm, heightMm] = pages[0]?.size ?? [1, 1];
  const columnCount = areFacing && pages.length > 1 ? 2 : 1;
  const fit = Math.min((view.width - 2 * GAP) / (columnCount * widthMm), (view.height - 2 * GAP) / heightMm);
  const scale = Math.max(fit, 0.1) * zoom;
  const [width, height] = [Math.floor(widthMm * scale), Math.floor(heightMm * scale)];
  const wholeWidth = Math.max(view.width, columnCount * width + 2 * GAP);
  const margin = Math.floor((wholeWidth - columnCount * width) / 2);
  const sheets = pages.map((_, index) => {
    // The first page of a book has none before it, and so lies alone on the far side.
    const place = columnCount === 2 ? index + 1 : index;
    const column = areRightToLeft ? columnCount - 1 - (place % columnCount) : place % columnCount;
    return {
      index,
      left: margin + column * width,
      top: GAP + Math.floor(place / columnCount) * (height + GAP),
      width,
      height,
    };
  });
  return {
    sheets,
    width: wholeWidth,
    height: (sheets.at(-1)?.top ?? 0) + height + GAP,
    rowHeight: height + GAP,
  };
}
