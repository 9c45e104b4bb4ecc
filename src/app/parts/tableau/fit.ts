const SMALLEST = 0.75;
// Of the box's width, what the columns that stay in view may take from those that scroll.
const MOST_PINNED = { ratios: 0.6, values: 0.85 };

/** A table that is too wide for its box is set smaller. One that still scrolls keeps its values in view. */
export function fit(box: HTMLElement | null): void {
  const table = box?.querySelector('table');
  const room = box?.clientWidth;
  if (!table || !room) return;
  // Measuring afresh lays the table out twice, which a scrub can't afford where the answer is known.
  const overflow = table.getBoundingClientRect().width / room;
  if (Number(table.style.zoom) !== SMALLEST || overflow <= 1.01) {
    table.style.zoom = '';
    // In twentieths, so that it doesn't change at every step.
    const zoom = Math.floor((20 * room) / table.offsetWidth) / 20;
    if (zoom < 1) table.style.zoom = `${Math.max(SMALLEST, zoom)}`;
    if (zoom >= SMALLEST) {
      delete table.dataset.pinned;
      return;
    }
  }
  pin(table, room / SMALLEST);
}

/** `data-pinned` marks a table that scrolls, and names the last of the labels, values and ratios to stay in view. */
function pin(table: HTMLTableElement, room: number): void {
  const [labels, values, ratios] = ['.label', '.value', '.ratio'].map(
    (cell) => table.querySelector<HTMLElement>(`.basic > ${cell}`)?.offsetWidth ?? 0,
  );
  // Widths are rounded, and a gap would let the other columns show through.
  table.style.setProperty('--labels', `${labels - 1}px`);
  table.style.setProperty('--ratios', `${ratios - 1}px`);
  if (labels + values + ratios <= MOST_PINNED.ratios * room) table.dataset.pinned = 'ratios';
  else table.dataset.pinned = labels + values <= MOST_PINNED.values * room ? 'values' : 'labels';
}
