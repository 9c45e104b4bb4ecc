import type { ReactElement } from 'react';
import { createContext, useContext } from 'react';
import { type Shown, shownDecimal } from '../../../math/format.ts';
import { abs } from '../../../math/rational.ts';
import './typeset.css';

/** Whether the numbers within are written as decimals. */
export const Decimals = createContext(false);

/** A number as a stacked fraction or as a decimal, with a true minus sign. */
export function Num({ value }: { value: Shown }): ReactElement {
  const size = abs(value);
  const decimal = useContext(Decimals) && shownDecimal({ ...value, ...size });
  return (
    <span className="num">
      {value.num < 0n && '−'}
      {decimal ? (
        decimal.replace('-', '−')
      ) : size.den === 1n ? (
        `${size.num}`
      ) : (
        <span className="fraction">
          <span>{`${size.num}`}</span>
          <span className="visually-hidden">/</span>
          <span>{`${size.den}`}</span>
        </span>
      )}
    </span>
  );
}
