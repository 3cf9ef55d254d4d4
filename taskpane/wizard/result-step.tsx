import { lazy } from "react";
import { Diagram } from "../diagrams/picture";
import { explanationDetails } from "../results/linear";
import { DataTable } from "../ui/data-table";
import { Deferred } from "../ui/deferred";
import { Section } from "../ui/page";
import { Sentences } from "../ui/sentences";
import { useStyles } from "../ui/styles";
import { Verdict } from "../ui/verdict";
import type { Detail, Wizard } from "../wizards/definition";
import type { Solution } from "./solve";

const ValueCurve = lazy(() => import(/* webpackChunkName: "diagrams" */ "./value-curve"));

interface Props {
  readonly wizard: Wizard;
  readonly solution: Solution;
}

export function ResultStep({ wizard, solution }: Props) {
  const { status, objective, reason, notes, view, explanation, problem } = solution;
  const hasPlan = view !== undefined;
  const details = hasPlan ? wizard.details(view) : explanation ? explanationDetails(explanation) : [];
  const picture = hasPlan
    ? wizard.picture(view)
    : explanation?.plane && ({ kind: "region", plane: explanation.plane, sense: explanation.sense } as const);
  const limits = (hasPlan && wizard.limits?.(view)) || [];
  const remarks = <DetailSection detail={{ title: "Notes", sentences: notes }} />;
  // Where the plan is not simply the best, the notes say why, which matters more than the plan.
  const notesLead = hasPlan && status !== "Optimal";
  return (
    <>
      <Verdict
        {...{ status, objective }}
        caption={hasPlan ? wizard.objective(view) : undefined}
        reason={explanation ? undefined : reason}
      />
      {notesLead && remarks}
      {hasPlan && picture && <Diagram picture={picture} />}
      {details.map((detail) => (
        <DetailSection key={detail.title} detail={detail} />
      ))}
      {!hasPlan && picture && <Diagram picture={picture} />}
      {limits.length > 0 && (
        <Deferred>
          <ValueCurve problem={problem} limits={limits} />
        </Deferred>
      )}
      {!notesLead && remarks}
    </>
  );
}

export function DetailSection({ detail }: { readonly detail: Detail }) {
  const styles = useStyles();
  if ("table" in detail ? detail.table.length < 2 : detail.sentences.length === 0) return null;
  return (
    <Section title={detail.title}>
      {detail.aside && <p className={styles.aside}>{detail.aside}</p>}
      {"table" in detail ? (
        <DataTable label={detail.title} rows={detail.table} />
      ) : (
        <Sentences sentences={detail.sentences} />
      )}
    </Section>
  );
}
