import { type ReactElement, useEffect, useLayoutEffect, useRef } from 'react';
import { isDictionary } from '../../../explain/tableau/equations.ts';
import type { Table } from '../../../explain/tableau/table.ts';
import { Dictionary } from './Dictionary.tsx';
import type { Dress } from './dress.ts';
import { fit } from './fit.ts';
import { Tableau } from './Tableau.tsx';
import './tableau.css';

/** A table in any form and notation, fitted to its box. */
export function TableView({ table, dress = {} }: { table: Table; dress?: Dress }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const ruler = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => fit(box.current));
  useEffect(() => {
    // An empty element is watched: fitting changes the box's height, which would call the observer again.
    const observer = new ResizeObserver(() => fit(box.current));
    if (ruler.current) observer.observe(ruler.current);
    return () => observer.disconnect();
  }, []);
  const Form = isDictionary(table.form) ? Dictionary : Tableau;
  return (
    <div ref={box}>
      <div ref={ruler} />
      <Form table={table} dress={dress} />
    </div>
  );
}
