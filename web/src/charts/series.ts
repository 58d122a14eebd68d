import type { Numeric } from '../format/numbers';

/** The `--chart-*` colours of the style sheet. */
export type Colour = 'main' | 'second' | 'over' | 'limit' | 'ink';

export interface Series<Row> {
  label: string;
  /** Null leaves a gap. */
  value: (row: Row) => Numeric | null | undefined;
  mark: 'bar' | 'hatched' | 'area' | 'line' | 'dashed' | 'level';
  colour: Colour;
}

export interface ChartProps<Row> {
  label: string;
  rows: Row[];
  /** A number puts the rows on a scale; text spaces them evenly. */
  x: {
    label: string;
    value: (row: Row) => string | number;
    format: (value: string) => string;
  };
  y: {
    format: (value: Numeric | null | undefined) => string;
    tick?: (value: number) => string;
    domain?: [number, number];
  };
  series: Series<Row>[];
  markers?: { x: string | number; label: string }[];
  stacked?: boolean;
  /** Bars that lie on their side, for rows with long names. */
  sideways?: boolean;
  height?: number;
}

export const paint = (colour: Colour) => `var(--chart-${colour})`;
