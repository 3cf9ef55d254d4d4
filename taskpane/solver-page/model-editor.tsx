import { Button, makeStyles, Select } from "@fluentui/react-components";
import { AddRegular } from "@fluentui/react-icons/svg/add";
import { DeleteRegular } from "@fluentui/react-icons/svg/delete";
import { useState } from "react";
import { badInput } from "../../src/model/errors";
import {
  SAVED_RELATIONS,
  type SavedConstraint,
  type SavedModel,
  savedModelNames,
  type SavedRelation,
  takesRightSide,
} from "../../src/workbook/saved-model";
import { type PaneServices, useServices } from "../services";
import { CheckField, SelectField, TextField } from "../ui/fields";
import { FailureNotice } from "../ui/notice";
import { Page, Section } from "../ui/page";
import { RangeField } from "../ui/range-field";
import { useStyles } from "../ui/styles";
import { useTask } from "../ui/use-task";
import { areasText, RELATION_NAMES } from "./references";
import { readWorkbook } from "./workbook";

const GOALS = [
  ["max", "As high as possible"],
  ["min", "As low as possible"],
  ["value", "Equal to a value"],
] as const;

const useOwnStyles = makeStyles({
  relation: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", columnGap: "8px" },
});

interface Props {
  readonly model: SavedModel;
  /** Told after saving, and after cancelling. */
  readonly onClose: () => void;
}

export function ModelEditor({ model: first, onClose }: Props) {
  const services = useServices();
  const [styles, saving] = [useStyles(), useTask<void>()];
  const [model, setModel] = useState(first);
  const [target, setTarget] = useState(String(first.target));
  const edit = (change: Partial<SavedModel>) => setModel((now) => ({ ...now, ...change }));
  const editConstraint = (index: number, change?: Partial<SavedConstraint>) =>
    setModel((now) => ({
      ...now,
      constraints: now.constraints.flatMap((old, k) => (k !== index ? old : change ? { ...old, ...change } : [])),
    }));
  const save = () =>
    saving.start(async ({ signal }) => {
      await saveModel(
        services,
        { ...model, target: model.goal === "value" ? Number(target.trim() || NaN) : 0 },
        signal,
      );
      onClose();
    });
  const actions = (
    <>
      <FailureNotice task={saving} />
      <div className={styles.buttons}>
        <Button onClick={onClose}>Cancel</Button>
        <Button appearance="primary" disabledFocusable={saving.isRunning} onClick={save}>
          Save
        </Button>
      </div>
    </>
  );
  const { sheet } = model;
  return (
    <Page title={`Model on ${sheet}`} onBack={onClose} backLabel="Back without saving" actions={actions}>
      <div className={styles.stack}>
        <Reference
          label="Objective cell"
          hint="Leave it empty to find any plan that works."
          {...{ sheet }}
          text={model.objective}
          onChange={(objective) => edit({ objective })}
        />
        <SelectField label="Make it" value={model.goal} options={GOALS} onChange={(goal) => edit({ goal })} />
        {model.goal === "value" && <TextField label="Value" inputMode="decimal" value={target} onChange={setTarget} />}
        <Reference
          label="Cells to change"
          hint="Put commas between several ranges."
          {...{ sheet }}
          text={model.variables}
          onChange={(variables) => edit({ variables })}
        />
      </div>
      <Section title="Constraints">
        {model.constraints.map((constraint, index) => (
          <ConstraintFields
            key={index}
            {...{ sheet, constraint }}
            number={index + 1}
            onChange={(change) => editConstraint(index, change)}
          />
        ))}
        <Button
          icon={<AddRegular />}
          onClick={() =>
            setModel((now) => ({ ...now, constraints: [...now.constraints, { left: "", relation: "<=" }] }))
          }
        >
          Add a constraint
        </Button>
      </Section>
      <div className={styles.stack}>
        <CheckField
          label="Cells without a lower limit stay at 0 or more"
          value={model.nonNegative}
          onChange={(nonNegative) => edit({ nonNegative })}
        />
        <CheckField
          label="Allow fractions where whole numbers are asked for"
          value={model.ignoreIntegers}
          onChange={(ignoreIntegers) => edit({ ignoreIntegers })}
        />
      </div>
    </Page>
  );
}

interface ReferenceProps {
  readonly label: string;
  readonly hint?: string;
  readonly sheet: string;
  readonly text: string | undefined;
  readonly onChange: (text: string) => void;
}

function Reference({ label, hint, sheet, text = "", onChange }: ReferenceProps) {
  return (
    <RangeField
      {...{ label, hint }}
      value={text}
      onType={onChange}
      onPick={(selection) => onChange(areasText(selection, sheet))}
    />
  );
}

interface ConstraintProps {
  readonly sheet: string;
  readonly constraint: SavedConstraint;
  readonly number: number;
  /** Without a change, it is removed. */
  readonly onChange: (change?: Partial<SavedConstraint>) => void;
}

function ConstraintFields({ sheet, constraint: { left, relation, right }, number, onChange }: ConstraintProps) {
  const [styles, own] = [useStyles(), useOwnStyles()];
  return (
    <div className={styles.card} role="group" aria-label={`Constraint ${number}`}>
      <Reference label="Cells" sheet={sheet} text={left} onChange={(text) => onChange({ left: text })} />
      <div className={own.relation}>
        <Select
          aria-label="Relation"
          value={relation}
          onChange={(_, { value }) => onChange({ relation: value as SavedRelation })}
        >
          {SAVED_RELATIONS.map((choice) => (
            <option key={choice} value={choice}>
              {takesRightSide(choice)
                ? `${RELATION_NAMES[choice]} ${{ "<=": "at most", "=": "exactly", ">=": "at least" }[choice]}`
                : `are ${RELATION_NAMES[choice]}`}
            </option>
          ))}
        </Select>
        <Button
          icon={<DeleteRegular />}
          appearance="subtle"
          aria-label="Remove"
          title="Remove this constraint"
          onClick={() => onChange()}
        />
      </div>
      {takesRightSide(relation) && (
        <Reference label="Limit" sheet={sheet} text={right} onChange={(text) => onChange({ right: text })} />
      )}
    </div>
  );
}

/** A model that is not linear is saved too, since Excel's Solver may solve it. One that cannot be read is not. */
async function saveModel(
  { spreadsheet, solver }: PaneServices,
  edited: SavedModel,
  signal?: AbortSignal,
): Promise<void> {
  const unfinished = edited.constraints.findIndex(
    ({ left, relation, right }) => !left || (takesRightSide(relation) && !right),
  );
  if (!edited.variables) throw badInput("Say which cells may change.");
  if (!Number.isFinite(edited.target)) throw badInput("Type a number for the value to reach, such as 2500.5.");
  if (unfinished >= 0) throw badInput(`Constraint ${unfinished + 1} is not finished. Fill it in, or remove it.`);
  const constraints = edited.constraints.map((constraint) =>
    takesRightSide(constraint.relation) ? constraint : { ...constraint, right: undefined },
  );
  const model = { ...edited, constraints, objective: edited.objective || undefined, assumptions: [] };
  const workbook = await readWorkbook(spreadsheet);
  const description = await solver.run("describeSolverModel", { workbook, model }, { signal });
  if (description.status === "Invalid" && !description.cell) throw badInput(description.message);
  await spreadsheet.apply(
    savedModelNames(model, workbook.names).map((name) => ({ kind: "name", sheet: model.sheet, ...name })),
  );
}
