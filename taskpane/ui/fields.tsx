// The plain rows of a form.
import { Checkbox, Field, type FieldProps, Input, type InputProps, Select } from "@fluentui/react-components";
import { useStyles } from "./styles";

interface Props<Value> {
  readonly label: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function CheckField({ label, value, onChange }: Props<boolean>) {
  return <Checkbox className={useStyles().choice} label={label} checked={value} onChange={() => onChange(!value)} />;
}

type TextProps = Props<string> & Pick<FieldProps, "hint"> & Pick<InputProps, "placeholder" | "inputMode">;

export function TextField({ label, hint, onChange, ...input }: TextProps) {
  return (
    <Field {...{ label, hint }}>
      <Input style={{ minWidth: 0 }} autoComplete="off" {...input} onChange={(_, { value }) => onChange(value)} />
    </Field>
  );
}

interface SelectProps<Value> extends Props<Value>, Pick<FieldProps, "orientation"> {
  readonly options: readonly (readonly [value: Value, text: string | number])[];
}

export function SelectField<Value extends string | number>({ value, options, onChange, ...field }: SelectProps<Value>) {
  return (
    <Field {...field}>
      <Select
        value={value}
        select={{ style: { minWidth: 0 } }}
        onChange={({ target }) => onChange(options[target.selectedIndex][0])}
      >
        {options.map(([option, text], k) => (
          <option key={k} value={option}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}
