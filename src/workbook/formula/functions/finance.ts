// At a fixed rate, each of these is linear in its amounts of money.
import { divided, times } from "../operators";
import { amountOf, BAD_NUMBER, finite, numberOf, wholeOf } from "../values";
import { type FunctionTable, type SheetFunction, taking } from "./signature";
import { amountsIn, total } from "./sums";

type Money = "present" | "payment" | "future";

/** A present value, a level payment and a future value that balance. Two are given, in that order, and one is sought. */
function annuity(sought: Money, given: readonly [Money, Money]): SheetFunction {
  return taking("one one one one? one?", ([interest, term, first, second, inAdvance]) => {
    const [rate, periods] = [numberOf(interest), numberOf(term)];
    const growth = finite((1 + rate) ** periods);
    const payments = rate === 0 ? periods : ((growth - 1) / rate) * (numberOf(inAdvance) ? 1 + rate : 1);
    const worthAtEnd = { present: growth, payment: payments, future: 1 };
    const others = [first, second].map((amount, i) => times(amountOf(amount), worthAtEnd[given[i]]));
    return divided(total(others), -worthAtEnd[sought]);
  });
}

export const FINANCE_FUNCTIONS: FunctionTable = {
  NPV: taking("one ... range", ([rate, ...flows], frame) => {
    const growth = 1 + numberOf(rate);
    return total(amountsIn(flows, frame).map((flow, period) => divided(flow, growth ** (period + 1))));
  }),
  XNPV: taking("one array array", ([rate, flows, dates], frame) => {
    const [amounts, days] = [amountsIn([flows], frame), amountsIn([dates], frame).map(wholeOf)];
    if (amounts.length !== days.length) throw BAD_NUMBER;
    return total(amounts.map((flow, i) => divided(flow, finite((1 + numberOf(rate)) ** ((days[i] - days[0]) / 365)))));
  }),
  PMT: annuity("payment", ["present", "future"]),
  PV: annuity("present", ["payment", "future"]),
  FV: annuity("future", ["payment", "present"]),
};
