import type { ComponentType, ReactElement, ReactNode } from 'react';
import { Boundary } from '../parts/controls/Boundary.tsx';
import { Fold } from '../parts/controls/Fold.tsx';
import type { PanelProps, Solution } from '../state/solution.ts';
import { useFold } from '../state/work.ts';

/** A line in a tab's list of panels. */
export interface Listed {
  /** Links hold the ids of the open panels, so an id never changes. */
  readonly id: string;
  /** With a title the panel can be folded away. */
  readonly title?: string;
  readonly Panel: ComponentType<PanelProps>;
  readonly when?: (solution: Solution) => boolean;
  readonly openAtFirst?: boolean;
}

export const offered = (list: readonly Listed[], solution: Solution): Listed[] =>
  list.filter(({ when }) => when?.(solution) ?? true);

interface Props extends PanelProps {
  readonly onFold?: () => void;
}

export function Panels({ list, ...rest }: Props & { list: readonly Listed[] }): ReactNode {
  return offered(list, rest.solution).map((listed) => <Place key={listed.id} listed={listed} {...rest} />);
}

function Place({
  listed: { id, title, Panel, openAtFirst },
  solution,
  onFold,
}: Props & { listed: Listed }): ReactElement {
  const { open, onToggle } = useFold(id, openAtFirst);
  const toggle = (): void => {
    onToggle();
    onFold?.();
  };
  const panel = (
    <Boundary subject={solution}>
      <Panel solution={solution} />
    </Boundary>
  );
  return title ? (
    <Fold title={title} open={open} onToggle={toggle}>
      {panel}
    </Fold>
  ) : (
    panel
  );
}
