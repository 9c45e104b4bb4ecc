const SHOWN_PX = 240;

/** Scrolls a column no further than it takes to show the beginning of what has opened, so that what is above stays if it can. */
export function reveal(opened: Element | null | undefined): void {
  const column = opened?.closest('.side');
  if (!opened || !column) return;
  const { bottom, height } = column.getBoundingClientRect();
  const wanted = opened.getBoundingClientRect().top + Math.min(SHOWN_PX, 0.75 * height);
  if (wanted > bottom) column.scrollBy(0, wanted - bottom);
}
