import { useId, type ComponentProps, type ReactNode } from "react";
import { classNames } from "./class-names";
import styles from "./field.module.css";
import { Hint } from "./stack";
import { VERBATIM } from "./verbatim";

interface FieldProps {
  label: string;
  hint?: ReactNode;
  error?: string;
  /** For words, state names and expressions: fixed-width type that no keyboard "corrects". */
  code?: boolean;
}

type ControlProps = Pick<
  ComponentProps<"input">,
  "id" | "className" | "aria-describedby" | "aria-invalid"
>;

function Field({
  label,
  hint,
  error,
  code,
  control,
}: FieldProps & { control: (props: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      {control({
        id,
        className: classNames(styles.control, code && styles.code),
        "aria-describedby": classNames(!!hint && `${id}-hint`, error && `${id}-error`) || undefined,
        "aria-invalid": error ? true : undefined,
        ...(code && VERBATIM),
      })}
      {hint && <Hint id={`${id}-hint`}>{hint}</Hint>}
      {error && (
        <p id={`${id}-error`} className={styles.error}>
          {error}
        </p>
      )}
    </div>
  );
}

export function TextField(props: FieldProps & ComponentProps<"input">): ReactNode {
  const { label, hint, error, code, ...rest } = props;
  return (
    <Field {...{ label, hint, error, code }} control={(own) => <input {...own} {...rest} />} />
  );
}

export function TextAreaField(props: FieldProps & ComponentProps<"textarea">): ReactNode {
  const { label, hint, error, code, ...rest } = props;
  return (
    <Field {...{ label, hint, error, code }} control={(own) => <textarea {...own} {...rest} />} />
  );
}

export function SelectField(props: Omit<FieldProps, "code"> & ComponentProps<"select">): ReactNode {
  const { label, hint, error, ...rest } = props;
  return <Field {...{ label, hint, error }} control={(own) => <select {...own} {...rest} />} />;
}

export function Radio({ label, ...rest }: { label: string } & ComponentProps<"input">): ReactNode {
  return (
    <label className={styles.radio}>
      <input type="radio" {...rest} />
      {label}
    </label>
  );
}

export function Checkbox({
  label,
  ...rest
}: { label: ReactNode } & ComponentProps<"input">): ReactNode {
  return (
    <label className={styles.checkbox}>
      <input type="checkbox" {...rest} />
      <span>{label}</span>
    </label>
  );
}
