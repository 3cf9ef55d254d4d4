import { tokenize } from "@borgar/fx";
import type { SavedModel, SavedRelation } from "../../src/workbook/saved-model";
import type { Area } from "../spreadsheet";
import { areaAddress, localAddress, parseArea } from "../spreadsheet/areas";

export const RELATION_NAMES: Record<SavedRelation, string> = {
  "<=": "≤",
  "=": "=",
  ">=": "≥",
  integer: "whole numbers",
  binary: "0 or 1",
  alldifferent: "all different",
};

export function areasText(areas: readonly Area[], sheet: string): string {
  return areas.map((area) => (area.sheet === sheet ? localAddress(area) : areaAddress(area))).join(",");
}

/** A saved model as people write it: `B4:C4` for `Plan!$B$4:$C$4` on the sheet Plan. Saving anchors it again. */
export function inPlainReferences(model: SavedModel): SavedModel {
  const plain = (text: string) =>
    tokenize(text)
      .map(({ type, value }) => {
        const area = type === "range" || type === "range_beam" ? parseArea(value, model.sheet) : undefined;
        return area ? areasText([area], model.sheet) : value;
      })
      .join("");
  return {
    ...model,
    objective: model.objective && plain(model.objective),
    variables: plain(model.variables),
    constraints: model.constraints.map(({ left, relation, right }) => ({
      left: plain(left),
      relation,
      right: right && plain(right),
    })),
  };
}
