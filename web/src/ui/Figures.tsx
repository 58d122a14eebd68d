import type { ReactNode } from 'react';

export const Figures = ({ children }: { children: ReactNode }) => <dl className="figures">{children}</dl>;

export function Figure({ label, value, note }: { label: string; value: string; note?: ReactNode }) {
  return (
    <div>
      <dt>{label}</dt>
      <dd className="figure">{value}</dd>
      {note && <dd className="hint">{note}</dd>}
    </div>
  );
}

/** Labelled values that are not headline figures. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }) {
  return (
    <dl className="facts">
      {Object.entries(facts)
        .filter(([, value]) => value != null)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
