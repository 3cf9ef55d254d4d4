import { Button } from "@fluentui/react-components";
import { useMemo } from "react";
import type { SolverModelResult } from "../../functions/files/solver-model";
import { counted, quoted } from "../../src/model/wording";
import { useServices } from "../services";
import { Confirm } from "../ui/confirm";
import { NoteText } from "../ui/cures";
import { FailureNotice, Notice } from "../ui/notice";
import { Page, Section } from "../ui/page";
import { Solving } from "../ui/solving";
import { useStyles } from "../ui/styles";
import { MARK_COLOURS, useMarks } from "../ui/use-marks";
import { type Task, useTask } from "../ui/use-task";
import { Verdict } from "../ui/verdict";
import { DetailSection } from "../ui/detail";
import { holdsPlan, type Trial, writeReport } from "./trial";

const CHANGED_SINCE =
  "The cells have been changed or moved since the plan was written. Restoring will overwrite what is there now.";

interface Props {
  readonly solving: Task<Trial>;
  /** With what to tell the user of how it ended. */
  readonly onClose: (news?: string) => void;
}

/** A solve from its start until its plan is kept or taken back. There is no other way out once the plan is written. */
export function TrialPage({ solving, onClose }: Props) {
  const { spreadsheet } = useServices();
  const [styles, restoring] = [useStyles(), useTask<"must-ask" | undefined>()];
  const trial = solving.result;
  const restore = (isSure: boolean) =>
    restoring.start(async () => {
      if (!trial?.backup || !("plan" in trial.result)) return undefined;
      if (!isSure && !(await holdsPlan(spreadsheet, trial.result.plan))) return "must-ask";
      await spreadsheet.apply(trial.backup.changes);
      onClose("The cells are as they were.");
      return undefined;
    });
  const question = restoring.result === "must-ask" && (
    <Confirm question={CHANGED_SINCE} yes="Restore" onYes={() => restore(true)} onNo={restoring.reset} />
  );
  const choice = (
    <>
      <FailureNotice task={restoring} />
      <div className={styles.buttons}>
        <Button
          appearance={trial?.doubt ? "primary" : "secondary"}
          disabledFocusable={restoring.isRunning}
          onClick={() => restore(false)}
        >
          Restore
        </Button>
        <Button
          autoFocus
          appearance={trial?.doubt ? "secondary" : "primary"}
          disabledFocusable={restoring.isRunning}
          onClick={() => onClose("The plan is kept.")}
        >
          Keep
        </Button>
      </div>
    </>
  );
  const isBusy = solving.isRunning || trial?.backup !== undefined;
  return (
    <Page
      title="Solver model"
      onBack={isBusy ? undefined : () => onClose()}
      backLabel="Back to the model"
      actions={trial?.backup && choice}
      question={question}
    >
      {solving.isRunning && <Solving progress={solving.progress} onStop={solving.stop} />}
      <FailureNotice task={solving} />
      {trial && <Outcome trial={trial} />}
    </Page>
  );
}

function Outcome({ trial: { result, backup, doubt } }: { readonly trial: Trial }) {
  if (!("reports" in result)) return <FailureNotice task={{ failure: result }} />;
  const formulas = backup?.formulaCount ?? 0;
  const warnings = "plan" in result ? result.warnings : [];
  return (
    <>
      {warnings.map((warning, k) => (
        <Notice key={k} intent="warning">
          <NoteText note={warning} />
        </Notice>
      ))}
      {"plan" in result ? (
        <Verdict status={result.status} objective={result.objective} />
      ) : (
        <Verdict status={result.status} reason={result.message} />
      )}
      <FailureNotice task={{ failure: doubt }} />
      {backup && !doubt && (
        <Notice intent="success">The plan is on the sheet, and the sheet's own recalculation agrees with it.</Notice>
      )}
      {formulas > 0 && (
        <Notice intent="warning">
          The plan took the place of {counted(formulas, "formula")}, which only Restore brings back.
        </Notice>
      )}
      {"conflict" in result && result.conflict.length > 0 && <Conflict cells={result.conflict} />}
      <DetailSection title="Notes" sentences={result.notes.filter((note) => !warnings.includes(note))} />
      {result.reports.length > 0 && <Reports reports={result.reports} />}
    </>
  );
}

type Solved = Extract<SolverModelResult, { conflict: unknown }>;

function Conflict({ cells }: { readonly cells: Solved["conflict"] }) {
  const { spreadsheet } = useServices();
  const showing = useTask<void>();
  const marks = useMemo(() => {
    const areas = cells.map(({ sheet = "", row, column }) => ({ sheet, row, column, rows: 1, columns: 1 }));
    return [{ areas, colour: MARK_COLOURS[MARK_COLOURS.length - 1] }];
  }, [cells]);
  useMarks(marks);
  return (
    <>
      <Button
        onClick={() =>
          showing.start(() => spreadsheet.select(marks[0].areas[0]).then(() => spreadsheet.highlight(marks)))
        }
      >
        Show the cells in conflict
      </Button>
      <FailureNotice task={showing} />
    </>
  );
}

function Reports({ reports }: Pick<Solved, "reports">) {
  const { spreadsheet } = useServices();
  const writing = useTask<string>();
  return (
    <Section title="Add a report on a new sheet">
      {reports.map((report) => (
        <Button
          key={report.title}
          disabledFocusable={writing.isRunning}
          onClick={() => writing.start(() => writeReport(spreadsheet, report))}
        >
          {report.title}
        </Button>
      ))}
      <FailureNotice task={writing} />
      {writing.result && <Notice intent="success">Written to the sheet {quoted(writing.result)}.</Notice>}
    </Section>
  );
}
