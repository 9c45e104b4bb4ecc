import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import './controls.css';

interface Props {
  readonly label: string;
  /** A selector for what to scroll into view whenever `revealKey` changes. */
  readonly reveal?: string;
  readonly revealKey?: unknown;
  readonly children: ReactNode;
}

/** A box for a wide table, which the keyboard can scroll too. */
export function Scroller({ label, reveal, revealKey, children }: Props): ReactElement {
  const box = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const scroller = box.current;
    if (!scroller || !reveal || revealKey === undefined) return;
    const target = scroller.querySelector(reveal);
    if (target) bringIntoView(scroller, target);
    else scroller.scrollTo(0, 0);
  }, [reveal, revealKey]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must take the focus to be scrolled by keys
    <section ref={box} className="scroller" aria-label={label} tabIndex={0} data-scrolls>
      {children}
    </section>
  );
}

/** Not scrollIntoView, which would move the column as well, and knows nothing of the cells that stay at a row's ends. */
function bringIntoView(scroller: HTMLElement, target: Element): void {
  const inner = target.getBoundingClientRect();
  let { left, right, top, bottom } = scroller.getBoundingClientRect();
  for (const cell of target.closest('tr')?.children ?? []) {
    if (cell.contains(target) || getComputedStyle(cell).position !== 'sticky') continue;
    const covered = cell.getBoundingClientRect();
    if (cell.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING) left = Math.max(left, covered.right);
    else right = Math.min(right, covered.left);
  }
  top += target.closest('table')?.querySelector<HTMLElement>('thead tr:last-child')?.offsetHeight ?? 0;
  if (inner.left < left - 1 || inner.right > right + 1)
    scroller.scrollLeft += (inner.left + inner.right - left - right) / 2;
  if (inner.top < top - 1 || inner.bottom > bottom) scroller.scrollTop += (inner.top + inner.bottom - top - bottom) / 2;
}
