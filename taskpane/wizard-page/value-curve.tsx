import { Spinner } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import type { Inspection } from "../../functions/runtime/formula";
import type { CurveView } from "../../functions/formulas/linear/parametric";
import { Curve } from "../diagrams/curve";
import { useServices } from "../services";
import { SelectField } from "../ui/fields";
import { FailureNotice, Notice } from "../ui/notice";
import { Section } from "../ui/page";
import { useTask } from "../ui/use-task";
import { optionsKnownTo, type Problem, requestOf } from "./call";

interface Props {
  readonly problem: Problem;
  readonly limits: readonly string[];
}

/** With more limits than this, tracing one takes long enough that it waits to be asked for. */
const FEW_LIMITS = 40;

/** How the best total changes as one limit moves. */
export default function ValueCurve({ problem, limits }: Props) {
  const { solver } = useServices();
  const [name, setName] = useState(limits.length <= FEW_LIMITS ? limits[0] : "");
  const tracing = useTask<Inspection>();
  const { start, reset, result } = tracing;
  useEffect(() => {
    if (name === "") return reset();
    const options = `${optionsKnownTo("LP.PARAMETRIC", problem.setup)}, of=limit`;
    start(({ signal }) => solver.run("inspect", requestOf("LP.PARAMETRIC", problem, { name, options }), { signal }));
  }, [solver, problem, name, start, reset]);
  const choices = limits.map((limit): [string, string] => [limit, limit]);
  if (limits.length > FEW_LIMITS) choices.unshift(["", "Choose one…"]);
  return (
    <Section title="What if a limit moved?">
      <SelectField label="Limit" orientation="horizontal" value={name} options={choices} onChange={setName} />
      {tracing.isRunning && <Spinner size="small" aria-label="Tracing" style={{ height: 230 }} />}
      <FailureNotice task={tracing} />
      {result &&
        (result.view ? (
          <Curve view={result.view as CurveView} />
        ) : (
          <Notice intent="warning">{result.reason?.text}</Notice>
        ))}
    </Section>
  );
}
