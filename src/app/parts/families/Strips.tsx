import { type ReactElement, type Ref, useMemo } from 'react';
import type { Ink } from '../../../figure/figure.ts';
import type { TrailPoint } from '../../../simplex/step.ts';
import { useSize } from '../charts/use-size.ts';
import { constraintColour } from '../typeset/colours.ts';
import { useLight } from '../typeset/highlight.tsx';
import { type Bits, countingSteps, stripsOf } from './bits.ts';
import './families.css';

const LABEL_LETTERS = 10;

interface Props {
  readonly trail: readonly TrailPoint[];
  readonly bits: Bits;
  /** For bits that stand for no one constraint. */
  readonly ink: Ink;
  /** How many steps fill the width, if more than the trail has. */
  readonly span?: number;
  readonly cursor?: number;
  readonly ref?: Ref<SVGSVGElement>;
}

/** One line for each bit, and one column for each step. Above a counter stand the numbers that it counts through. */
export function Strips({ trail, bits, ink, span, cursor, ref }: Props): ReactElement {
  const highlight = useLight();
  const [measure, size] = useSize();
  const { width, em } = size ?? { width: 0, em: 12 };
  const [from, to] = [trail[0].step, trail[trail.length - 1].step];
  const strips = useMemo(() => stripsOf(trail, bits), [trail, bits]);
  const counted = useMemo(() => countingSteps(trail, bits), [trail, bits]);

  const names = strips.map(({ name }) => shortened(name));
  const left = (0.6 + 0.6 * Math.max(1, ...names.map(({ length }) => length))) * em;
  // The last number stands over the last few steps, and needs room beyond them.
  const right = width - 1 - (counted.length ? 0.5 * em * `${counted.length - 1}`.length : 0);
  const cell = (right - left) / (span ?? to - from + 1);
  const x = (step: number): number => left + (step - from) * cell;
  const pitch = (strips[0]?.constraint === null && strips.length <= 8 ? 1.9 : 1.15) * em;
  const top = counted.length ? 1.6 * em : 2;
  const bottom = top + strips.length * pitch;
  const height = bottom + 1.5 * em;
  // Where the numbers crowd, every second one is shown, or every fourth.
  const stride = 2 ** Math.max(0, Math.ceil(Math.log2((counted.length * 2.2 * em) / width)));
  const hasRoom = (number: number): boolean =>
    number + stride >= counted.length ||
    x(counted[number + stride]) - x(counted[number]) > 0.66 * em * `${number}`.length;
  return (
    <div ref={measure} className="chart" style={{ height, minHeight: 0, flex: 'none' }}>
      {size && (
        <svg
          ref={ref}
          width={width}
          height={height}
          fontSize={em}
          role="img"
          aria-label={`${bits.kind === 'constraints' ? 'Tight constraints' : 'The bits'} at steps ${from} to ${to}`}
        >
          {strips.map(({ name, constraint, runs }, i) => (
            <g
              key={constraint ?? name}
              transform={`translate(0 ${top + i * pitch})`}
              data-strip
              onPointerEnter={() => highlight(constraint)}
              onPointerLeave={() => highlight(null)}
            >
              <text x={left - 0.4 * em} y={pitch / 2 - 1} dy="0.35em" textAnchor="end" fill="var(--muted)">
                {names[i]}
              </text>
              <rect x={left} width={x(to + 1) - left} height={pitch - 2} fill="var(--grid)" />
              <path
                d={runs.map(([first, last]) => `M${x(first)} 0H${x(last + 1)}v${pitch - 2}H${x(first)}z`).join('')}
                fill={constraint === null ? `var(--${ink})` : constraintColour(constraint)}
              />
            </g>
          ))}
          {counted.map(
            (step, number) =>
              number % stride === 0 && (
                <g key={step} data-count>
                  <path d={`M${x(step)} ${0.2 * em}V${bottom - 2}`} stroke="var(--ink)" opacity={0.35} />
                  {hasRoom(number) && (
                    <text x={x(step) + 0.1 * em} y={1.1 * em} fill="var(--ink)" fontWeight={600}>
                      {number}
                    </text>
                  )}
                </g>
              ),
          )}
          {cursor !== undefined && (
            <rect
              x={x(cursor)}
              y={top - 1}
              width={Math.max(cell, 0.5)}
              height={bottom - top}
              fill="none"
              stroke="var(--ink)"
              strokeWidth={1.5}
              data-cursor
            />
          )}
          <g fill="var(--muted)">
            <text x={left} y={bottom + 1.1 * em}>
              step {from.toLocaleString('en')}
            </text>
            <text x={right} y={bottom + 1.1 * em} textAnchor="end">
              {to.toLocaleString('en')}
            </text>
          </g>
        </svg>
      )}
    </div>
  );
}

export const STRIP_NOTES: Readonly<Record<Bits['kind'], string>> = {
  counter:
    'Each line is a bit of the counter, named by its value and coloured while it is set. A carry sets the new bit first, and then clears those below it.',
  copies:
    'Each line is a variable of the cube, coloured while one of its copies is basic. A walk through all the cube’s vertices counts in Gray code.',
  cube: 'Coloured where the constraint is tight, grey where the opposite facet is. Each column is a vertex as a row of bits, and a pivot flips one; a walk through all of them counts in Gray code.',
  'shaken-cube':
    'One of each pair of the cube’s opposite facets, coloured where it is tight. As long as the noise leaves a cube, a walk through all its vertices counts in Gray code.',
  constraints:
    'Coloured where a nonbasic variable holds the constraint tight. Each pivot lets go of one and takes up another.',
};

/** Long names often differ only at their end, so that stays. */
const shortened = (name: string): string =>
  name.length > LABEL_LETTERS ? `${name.slice(0, LABEL_LETTERS - 4)}…${name.slice(-3)}` : name;
