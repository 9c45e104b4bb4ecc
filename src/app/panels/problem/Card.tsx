import { FileText } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import './gallery.css';

interface Props extends ComponentProps<'button'> {
  readonly heading: string;
  /** Undefined while it is being drawn, and null where there is none. */
  readonly picture: string | null | undefined;
}

export function Card({ heading, picture, children, ...rest }: Props): ReactElement {
  return (
    <button type="button" className="card" {...rest}>
      <span className="card-picture">
        {picture ? <img src={picture} alt="" /> : picture === null && <FileText aria-hidden />}
      </span>
      <strong>{heading}</strong>
      <span className="hint">{children}</span>
    </button>
  );
}
