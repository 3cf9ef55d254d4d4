/**
 * Functions that we do not calculate, but know to be nonlinear in any amount that they are given. A model that passes
 * its variables through one is `Nonlinear`, which no support for the function would mend.
 */
export const NONLINEAR_FUNCTION = new RegExp(
  "^(X?IRR|MIRR|RATE|NPER|EFFECT|NOMINAL|RANK(\\..*)?|(QUARTILE|PERCENTILE|PERCENTRANK|MODE)(\\..*)?|HARMEAN|SKEW|KURT|RSQ|" +
    "PEARSON|STEYX|SUMX2[MP]Y2|MINVERSE|MDETERM|A?(SIN|COS|TAN)H|FACT|COMBIN|GCD|LCM|EVEN|ODD|MAXA|MINA|FREQUENCY|SORT|" +
    "UNIQUE|GAMMA(LN)?|ERFC?|POISSON|WEIBULL|[A-Z.]+(DIST|INV))$",
);
