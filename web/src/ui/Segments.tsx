interface Props<Value extends string> {
  label: string;
  options: Record<Value, string>;
  value: Value;
  onValue: (value: Value) => void;
}

/** A choice among a few views, all in sight. */
export function Segments<Value extends string>({ label, options, value, onValue }: Props<Value>) {
  return (
    <div className="segments" role="group" aria-label={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onValue(option)}>
          {options[option]}
        </button>
      ))}
    </div>
  );
}
