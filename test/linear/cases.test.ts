import { casesOf, expectCase } from "../support/cases";
import { evaluate } from "../support/evaluate";

describe.each(["linear", "analysis", "layouts"])("%s", (group) => {
  test.each(casesOf(group))("$id", (sample) => expectCase(evaluate, sample));
});
