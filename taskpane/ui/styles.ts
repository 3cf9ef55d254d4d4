import { makeStyles, tokens } from "@fluentui/react-components";

/** The few looks that every page shares. */
export const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", rowGap: "8px", minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  cures: { display: "flex", flexWrap: "wrap", gap: "4px 8px", marginTop: "6px" },
  /** Buttons side by side, sharing the width. */
  buttons: { display: "flex", flexWrap: "wrap", gap: "8px", "& > *": { flex: "1 1 auto", minWidth: 0 } },
  heading: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  strong: { fontWeight: tokens.fontWeightSemibold },
  /** Lines a check box or a radio button up with the text above it. */
  choice: { margin: "-4px 0 -4px -8px" },
  text: { margin: 0 },
  aside: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground3,
  },
  code: {
    padding: "6px 8px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
  },
  card: {
    display: "flex",
    flexDirection: "column",
    rowGap: "8px",
    padding: "12px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  sentences: {
    display: "flex",
    flexDirection: "column",
    rowGap: "6px",
    margin: 0,
    paddingLeft: "18px",
    listStyleType: "disc",
    fontSize: "13px",
    lineHeight: "18px",
    "& li::marker": { color: tokens.colorNeutralForeground4 },
  },
});
