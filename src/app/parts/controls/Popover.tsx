import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, Suspense, useId, useRef, useState } from 'react';
import { IconButton } from './IconButton.tsx';
import './controls.css';

interface Props {
  /** The button's content. */
  readonly trigger: ReactNode;
  readonly label: string;
  readonly className?: string;
  readonly side: 'left' | 'right';
  readonly children: (close: () => void) => ReactNode;
}

/** A panel under the header. The browser closes it on Escape or a click outside, and returns the focus. */
export function Popover({ trigger, label, className = 'button quiet', side, children }: Props): ReactElement {
  const id = useId();
  const panel = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className={className} popoverTarget={id} aria-label={label}>
        {trigger}
      </button>
      <div
        id={id}
        ref={panel}
        popover="auto"
        role="dialog"
        aria-label={label}
        className={`popover ${side}`}
        onBeforeToggle={({ newState }) => setOpen(newState === 'open')}
      >
        {open && <IconButton icon={X} label="Close" className="close" popoverTarget={id} popoverTargetAction="hide" />}
        {open && <Suspense>{children(() => panel.current?.hidePopover())}</Suspense>}
      </div>
    </>
  );
}
