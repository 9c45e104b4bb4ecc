import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, type ReactElement, useMemo } from 'react';

interface Props extends ComponentProps<'button'> {
  readonly icon: LucideIcon;
  readonly label: string;
}

export function IconButton({ icon: Icon, label, className = '', ...rest }: Props): ReactElement {
  // The same element each time, so that React skips it while a picture is waiting.
  const icon = useMemo(() => <Icon aria-hidden />, [Icon]);
  return (
    <button type="button" className={`button quiet icon ${className}`} aria-label={label} title={label} {...rest}>
      {icon}
    </button>
  );
}
