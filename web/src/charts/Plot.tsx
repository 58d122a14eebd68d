import { useId } from 'react';
import { Area, Bar, CartesianGrid, ComposedChart, Line, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { paint, type ChartProps, type Series } from './series';
import { Swatch } from './Swatch';

const AXIS = { tickLine: false, axisLine: false, tick: { fill: 'var(--muted)', fontSize: 12 } };

const quarters = (low: number, high: number) => [0, 1, 2, 3, 4].map((step) => low + ((high - low) * step) / 4);

export default function Plot<Row>({ label, rows, x, y, series, markers, stacked, sideways }: ChartProps<Row>) {
  const hatchId = useId();
  // Floats only place the marks. Every figure that is shown comes from the row.
  const points = rows.map((row) => ({
    row,
    x: x.value(row),
    ...Object.fromEntries(
      series.map(({ value }, index) => [`y${index}`, value(row) == null ? null : Number(value(row))]),
    ),
  }));
  const onScale = typeof points[0]?.x === 'number';
  const rowAxis = {
    ...AXIS,
    dataKey: 'x',
    type: onScale ? 'number' : 'category',
    tickFormatter: (value: string | number) => x.format(typeof value === 'number' ? value.toPrecision(3) : value),
  } as const;
  const valueAxis = {
    ...AXIS,
    type: 'number',
    domain: y.domain,
    ticks: y.domain && quarters(...y.domain),
    tickFormatter: (value: number) => (y.tick ?? y.format)(value),
  } as const;

  function draw({ label, value, mark, colour }: Series<Row>, index: number) {
    const common = { dataKey: `y${index}`, name: label, isAnimationActive: false };
    if (mark === 'bar' || mark === 'hatched') {
      const fill = mark === 'bar' ? paint(colour) : `url(#${hatchId})`;
      return (
        <Bar
          key={label}
          {...common}
          fill={fill}
          stackId={stacked ? 'all' : undefined}
          maxBarSize={44}
          radius={stacked ? 0 : 2}
        />
      );
    }
    // A value between two gaps makes no line, and would vanish without a dot.
    const isGap = (row?: Row) => row === undefined || value(row) == null;
    const dot = rows.some((row, at) => !isGap(row) && isGap(rows[at - 1]) && isGap(rows[at + 1])) && {
      r: 2,
      fill: paint(colour),
    };
    const line = { ...common, stroke: paint(colour), strokeWidth: 2, dot };
    if (mark === 'area') return <Area key={label} {...line} fill={paint(colour)} fillOpacity={0.12} />;
    if (mark === 'line') return <Line key={label} {...line} />;
    return (
      <Line
        key={label}
        {...line}
        strokeWidth={1.5}
        strokeDasharray="5 4"
        type={mark === 'level' ? 'step' : 'linear'}
        activeDot={false}
      />
    );
  }

  function readout(row: Row | undefined) {
    if (!row) return null;
    return (
      <div className="tooltip" role="status">
        <strong>
          {onScale && `${x.label} `}
          {x.format(String(x.value(row)))}
        </strong>
        {series.map((one) => (
          <p key={one.label}>
            <Swatch of={one} /> {one.label} <b>{y.format(one.value(row))}</b>
          </p>
        ))}
      </div>
    );
  }

  return (
    <ComposedChart
      responsive
      width="100%"
      height="100%"
      data={points}
      layout={sideways ? 'vertical' : 'horizontal'}
      aria-label={label}
      barCategoryGap="16%"
      margin={{ top: 20, right: 14 }}
    >
      <defs>
        <pattern id={hatchId} width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <rect width="6" height="6" fill={paint('over')} />
          <rect width="2" height="6" fill="var(--surface)" opacity="0.45" />
        </pattern>
      </defs>
      <CartesianGrid vertical={!!sideways} horizontal={!sideways} stroke="var(--line)" />
      {sideways ? (
        <>
          <XAxis {...valueAxis} />
          <YAxis {...rowAxis} width={110} interval={0} />
        </>
      ) : (
        <>
          <XAxis
            {...rowAxis}
            minTickGap={rows.length > 6 ? 28 : 4}
            {...(onScale && {
              domain: [0, 'dataMax'],
              height: 44,
              label: { value: x.label, position: 'insideBottom', ...AXIS.tick },
            })}
          />
          <YAxis {...valueAxis} width="auto" />
        </>
      )}
      <Tooltip
        isAnimationActive={false}
        filterNull={false}
        cursor={{ stroke: 'var(--line-strong)' }}
        content={({ payload }) => readout((payload[0]?.payload as { row: Row } | undefined)?.row)}
      />
      {series.map(draw)}
      {markers?.map((marker) => (
        <ReferenceLine
          key={marker.label}
          x={marker.x}
          stroke="var(--muted)"
          strokeDasharray="2 3"
          label={{ value: marker.label, position: 'top', fill: 'var(--ink)', fontSize: 12 }}
        />
      ))}
    </ComposedChart>
  );
}
