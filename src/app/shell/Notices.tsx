import { X } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { IconButton } from '../parts/controls/IconButton.tsx';
import { notify, usePage } from '../state/page.ts';
import { openDocument } from '../state/work.ts';

const GOOD_NEWS_MS = 4000;

export function Notices(): ReactElement {
  const notice = usePage((page) => page.notice);
  useEffect(() => {
    if (notice?.tone !== 'good') return;
    const timer = setTimeout(() => notify(null), GOOD_NEWS_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  // An offer covers the top of the page, and whoever goes on working has declined it.
  useEffect(() => {
    if (notice?.tone !== 'plain' || !notice.offer) return;
    const decline = ({ target }: PointerEvent): void => {
      if (!(target as Element).closest('.notices')) notify(null);
    };
    window.addEventListener('pointerdown', decline, true);
    return () => window.removeEventListener('pointerdown', decline, true);
  }, [notice]);
  const act = (): void => {
    notify(null);
    if (notice?.offer) openDocument(notice.offer.document);
  };
  return (
    <div className="notices" role="status" data-testid="notice">
      {notice && (
        <div className={`callout ${notice.tone}`}>
          <p>{notice.message}</p>
          {notice.offer && (
            <button type="button" className="button" onClick={act}>
              {notice.offer.label}
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => notify(null)} />
        </div>
      )}
    </div>
  );
}
