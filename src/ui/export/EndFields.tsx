import { Labelled } from '../kit/fields.tsx';

interface EndFieldsProps<End extends string> {
  /** Each time as typed, under its label. */
  readonly ends: Readonly<Record<End, string>>;
  onChange(ends: Record<End, string>): void;
}

/** The times at which a span starts and stops. */
export const EndFields = <End extends string>({ ends, onChange }: EndFieldsProps<End>) =>
  Object.entries<string>(ends).map(([end, text]) => (
    <Labelled key={end} label={end}>
      <input
        className="field mono"
        spellCheck={false}
        value={text}
        onChange={({ target }) => onChange({ ...ends, [end]: target.value })}
      />
    </Labelled>
  ));
