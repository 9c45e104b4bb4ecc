import { Download, Ellipsis, Link, Presentation, SunMoon } from 'lucide-react';
import { lazy, type MouseEvent, type ReactElement, useId } from 'react';
import { IconButton } from '../parts/controls/IconButton.tsx';
import { Popover } from '../parts/controls/Popover.tsx';
import type { Tab } from '../state/document/view.ts';
import { adjust, useDocument } from '../state/history.ts';
import { usePage } from '../state/page.ts';
import { currentTheme } from './appearance.ts';
import { OpenButton } from './files/OpenButton.tsx';
import { ToursButton } from './tours/ToursButton.tsx';
import { UndoButtons } from './UndoButtons.tsx';

const SharePanel = lazy(() => import('./links/SharePanel.tsx'));
const ExportPanel = lazy(() => import('./export/ExportPanel.tsx'));

const TABS: readonly { name: Tab; title: string }[] = [
  { name: 'walk', title: 'Walk' },
  { name: 'compare', title: 'Compare' },
  { name: 'growth', title: 'Growth' },
];

/** A button that acts at once has no more use for the menu. One that opens a panel does: the panel lies within it. */
function closeMenu({ currentTarget, target }: MouseEvent<HTMLElement>): void {
  const button = (target as Element).closest('button:not([popovertarget])');
  if (button?.parentElement === currentTarget) currentTarget.hidePopover();
}

export function Header(): ReactElement {
  const tab = useDocument(({ view }) => view.tab);
  const presenting = usePage((page) => page.presenting);
  const menu = useId();
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" />
        <span>Pivotwalk</span>
      </h1>
      <nav aria-label="Tabs">
        {TABS.map(({ name, title }) => (
          <button
            key={name}
            type="button"
            aria-current={name === tab && 'page'}
            onClick={() => adjust({ view: { tab: name } })}
          >
            {title}
          </button>
        ))}
      </nav>
      <div className="actions">
        <UndoButtons />
        <IconButton icon={Ellipsis} label="Menu" className="menu-button" popoverTarget={menu} />
      </div>
      {/* A menu on a phone. Where there is room, the style sheet keeps it open as part of the header. */}
      <div id={menu} className="actions menu" popover="auto" onClickCapture={closeMenu}>
        <ToursButton onBegin={() => document.getElementById(menu)?.hidePopover()} />
        <OpenButton />
        <Popover
          label="Share"
          side="right"
          trigger={
            <>
              <Link aria-hidden /> <span>Share</span>
            </>
          }
        >
          {() => <SharePanel />}
        </Popover>
        <Popover
          label="Export"
          side="right"
          trigger={
            <>
              <Download aria-hidden /> <span>Export</span>
            </>
          }
        >
          {() => <ExportPanel />}
        </Popover>
        <IconButton
          icon={Presentation}
          label="Presentation mode"
          className="presents"
          aria-pressed={presenting}
          onClick={() => usePage.setState({ presenting: !presenting })}
        />
        <IconButton
          icon={SunMoon}
          label="Switch between light and dark"
          onClick={() => usePage.setState({ theme: currentTheme() === 'dark' ? 'light' : 'dark' })}
        />
      </div>
    </header>
  );
}
