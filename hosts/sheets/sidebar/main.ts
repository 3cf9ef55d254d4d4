import { createSpreadsheet } from "../../../taskpane/spreadsheet/create";
import { startPane } from "../../web/pane";
import { remembered } from "../../web/solver";
import { sheetsDriver } from "./driver";
import { unpack } from "./unpack";

void startPane(document.getElementById("pane") as HTMLElement, createSpreadsheet(sheetsDriver), {
  script: remembered(async () => {
    const text = await unpack("solver-script").text();
    return URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
  }),
  wasm: remembered(() => unpack("highs-wasm").arrayBuffer()),
});
