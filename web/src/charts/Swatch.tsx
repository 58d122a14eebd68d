import { paint, type Series } from './series';

export function Swatch({ of }: { of: Pick<Series<never>, 'mark' | 'colour'> }) {
  return <span className={`swatch ${of.mark}`} style={{ color: paint(of.colour) }} />;
}
