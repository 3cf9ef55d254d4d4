import { Button, Field, Input, makeStyles } from "@fluentui/react-components";
import { TableCursorRegular } from "@fluentui/react-icons/svg/table-cursor";
import { useId } from "react";
import { useServices } from "../services";
import type { Area } from "../spreadsheet";
import { useTask } from "./use-task";
import { useTyping } from "./use-typing";

const useOwnStyles = makeStyles({
  input: { minWidth: 0, paddingRight: "2px" },
  swatch: { display: "inline-block", width: "8px", height: "8px", marginRight: "6px", borderRadius: "2px" },
});

interface Props {
  readonly label: string;
  readonly hint?: string;
  readonly placeholder?: string;
  /** Of the range's mark on the grid. */
  readonly colour?: string;
  readonly value: string;
  readonly problem?: string;
  readonly suggestions?: readonly string[];
  readonly onType: (text: string) => void | Promise<void>;
  readonly onPick: (selection: Area[]) => void | Promise<void>;
}

/** A range that can be typed, or taken from the selection. */
export function RangeField({ label, hint, placeholder, colour, value, problem, suggestions, onType, onPick }: Props) {
  const { spreadsheet } = useServices();
  const [own, listId, picking] = [useOwnStyles(), useId(), useTask<void>()];
  const typing = useTyping(value, onType);
  const pick = () => picking.start(async () => onPick(await spreadsheet.selection()));
  const caption = (
    <>
      {colour && <Swatch colour={colour} />}
      {label}
    </>
  );
  return (
    <Field label={{ children: caption }} hint={hint} validationMessage={picking.failure?.message ?? problem}>
      <Input
        className={own.input}
        {...typing}
        placeholder={placeholder}
        list={suggestions && listId}
        contentAfter={
          <Button
            appearance="subtle"
            size="small"
            icon={<TableCursorRegular />}
            title="Use the selected cells"
            aria-label={`Use the selection for ${label}`}
            onClick={pick}
          />
        }
      />
      {suggestions && (
        <datalist id={listId}>
          {suggestions.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      )}
    </Field>
  );
}

/** The colour in which a range is marked on the grid. */
export function Swatch({ colour }: { readonly colour: string }) {
  return <span className={useOwnStyles().swatch} style={{ background: colour }} />;
}
