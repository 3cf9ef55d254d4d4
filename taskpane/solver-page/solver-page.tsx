import { Button, Link, Spinner } from "@fluentui/react-components";
import { lazy, useState } from "react";
import { badInput } from "../../src/model/errors";
import type { Cure } from "../../src/model/message";
import type { SavedModel } from "../../src/workbook/saved-model";
import { useServices } from "../services";
import { Curing } from "../ui/cures";
import { CheckField, TextField } from "../ui/fields";
import { FailureNotice, Notice } from "../ui/notice";
import { Disclosure, Page, Section } from "../ui/page";
import { useStyles } from "../ui/styles";
import { useTask } from "../ui/use-task";
import { moreSeconds } from "../wizard-page/cures";
import { ModelEditor } from "./model-editor";
import { ModelSummary } from "./model-summary";
import { type SolveSettings, type Trial, tryPlan } from "./trial";
import { TrialPage } from "./trial-page";
import { type SheetModel, useSavedModel } from "./use-saved-model";

const WhatIfPage = lazy(() => import(/* webpackChunkName: "what-if" */ "../what-if/what-if-page"));

const NEW_MODEL: Omit<SavedModel, "sheet"> = {
  goal: "max",
  target: 0,
  variables: "",
  constraints: [],
  nonNegative: true,
  ignoreIntegers: false,
};

const FIRST_SETTINGS = { seconds: "", gap: "", wantsReports: true };

type TypedSettings = typeof FIRST_SETTINGS;

/** Shows, edits and solves the model that Excel's Solver keeps with a sheet. */
export default function SolverPage({ onHome }: { readonly onHome: () => void }) {
  const services = useServices();
  const [styles, solving] = [useStyles(), useTask<Trial>()];
  const [mode, setMode] = useState<"show" | "edit" | "solve" | "what-if">("show");
  const [news, setNews] = useState<string>();
  const [settings, setSettings] = useState(FIRST_SETTINGS);
  const { loading, load } = useSavedModel(mode === "show");
  const { sheet, model } = loading.result ?? {};

  const show = (told?: string) => {
    setNews(told);
    setMode("show");
    load(sheet);
  };
  const solve = (on: string, typed = settings) => {
    setSettings(typed);
    setMode("solve");
    solving.start(async (controls) => tryPlan(services, on, readSettings(typed), controls));
  };
  const buttonFor = ({ kind }: Cure) => {
    if (kind !== "retry" && kind !== "allow-time") return undefined;
    // A second solve would take a plan on trial for the cells' own values, which Restore could then not bring back.
    if (sheet === undefined || solving.result?.backup) return undefined;
    const seconds = kind === "retry" ? settings.seconds : String(moreSeconds(settings.seconds));
    const label = kind === "retry" ? "Try again" : `Allow ${seconds} seconds`;
    return { label, act: () => solve(sheet, { ...settings, seconds }) };
  };
  if (mode === "solve")
    return (
      <Curing.Provider value={buttonFor}>
        <TrialPage solving={solving} onClose={show} />
      </Curing.Provider>
    );
  if (mode === "edit" && sheet !== undefined)
    return <ModelEditor model={model ?? { ...NEW_MODEL, sheet }} onClose={() => show()} />;
  if (mode === "what-if" && sheet !== undefined)
    return <WhatIfPage target={{ sheet, limits: () => readSettings(settings) }} onBack={() => show()} />;

  const actions = sheet !== undefined && (
    <div className={styles.buttons}>
      <Button appearance={model ? "secondary" : "primary"} onClick={() => setMode("edit")}>
        {model ? "Edit" : "Create a model"}
      </Button>
      {model && <Button onClick={() => setMode("what-if")}>What if…</Button>}
      {model && (
        <Button appearance="primary" onClick={() => solve(sheet)}>
          Solve
        </Button>
      )}
    </div>
  );
  return (
    <Page title="Solver model" onBack={onHome} actions={actions}>
      {news && <Notice intent="info">{news}</Notice>}
      {loading.isRunning && <Spinner size="small" aria-label="Loading" />}
      <FailureNotice task={loading} onRetry={() => load()} />
      {model && <ModelSummary model={model} />}
      {model && <Settings settings={settings} onChange={setSettings} />}
      {loading.result && <OtherSheets found={loading.result} onOpen={load} />}
    </Page>
  );
}

function OtherSheets({
  found: { sheet, model, damage, elsewhere },
  onOpen,
}: {
  readonly found: SheetModel;
  readonly onOpen: (sheet: string) => void;
}) {
  const styles = useStyles();
  return (
    <>
      <FailureNotice task={{ failure: damage }} />
      {!model && !damage && (
        <div className={styles.card}>
          <p className={styles.strong} style={{ margin: 0 }}>
            {sheet} has no Solver model.
          </p>
          <p className={styles.aside}>
            A model names a cell to make high or low, the cells that may change, and their limits. It is saved as
            Excel's Solver saves it, so either can open it.
          </p>
        </div>
      )}
      {elsewhere.length > 0 && (
        <Section title="Models on other sheets">
          {elsewhere.map((name) => (
            <Link as="button" key={name} onClick={() => onOpen(name)}>
              {name}
            </Link>
          ))}
        </Section>
      )}
    </>
  );
}

interface SettingsProps {
  readonly settings: TypedSettings;
  readonly onChange: (settings: TypedSettings) => void;
}

function Settings({ settings, onChange }: SettingsProps) {
  const field = <Name extends keyof TypedSettings>(name: Name) => ({
    value: settings[name],
    onChange: (value: TypedSettings[Name]) => onChange({ ...settings, [name]: value }),
  });
  return (
    <Disclosure title="More options">
      <TextField label="Seconds to allow" placeholder="20" {...field("seconds")} />
      <TextField label="Stop this close to the best" placeholder="0%" {...field("gap")} />
      <CheckField label="Prepare the reports, which takes time on a very large model" {...field("wantsReports")} />
    </Disclosure>
  );
}

function readSettings({ seconds, gap, wantsReports }: TypedSettings): SolveSettings {
  const [time, share] = [seconds, gap.replace(/%\s*$/, "")].map((text) =>
    text.trim() === "" ? undefined : Number(text.replace(",", ".")),
  );
  const fraction = share !== undefined && gap.includes("%") ? share / 100 : share;
  if (time !== undefined && !(time > 0)) throw badInput("The seconds to allow must be a number above 0, such as 60.");
  if (fraction !== undefined && !(fraction >= 0 && fraction < 1))
    throw badInput("Type how close to stop as a percentage below 100, such as 1%.");
  return { time, gap: fraction, reportsCreated: wantsReports ? new Date().toLocaleString() : undefined };
}
