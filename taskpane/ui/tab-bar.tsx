import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";

const useOwnStyles = makeStyles({
  bar: { display: "flex", columnGap: "8px", padding: "0 16px" },
  tab: {
    flex: "1 1 0",
    padding: "4px 0 6px",
    border: "none",
    backgroundColor: "transparent",
    color: tokens.colorNeutralForeground2,
    font: "inherit",
    cursor: "pointer",
    ":hover": { color: tokens.colorNeutralForeground1 },
    ":disabled": { color: tokens.colorNeutralForegroundDisabled, cursor: "default" },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
    "&[aria-current]": {
      paddingBottom: "3px",
      borderBottom: `3px solid ${tokens.colorCompoundBrandStroke}`,
      color: tokens.colorNeutralForeground1,
      fontWeight: tokens.fontWeightSemibold,
    },
  },
  pageBar: { padding: "0 8px", columnGap: "4px" },
  pageTab: {
    flex: "1 1 auto",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "normal",
  },
});

interface Props<Tab extends string> {
  readonly label: string;
  /** Steps share the width evenly. Pages have longer titles, and are set closer. */
  readonly kind: "step" | "page";
  readonly titles: Readonly<Record<Tab, string>>;
  readonly current: Tab;
  readonly isOpen: (tab: Tab) => boolean;
  readonly onGo: (tab: Tab) => void;
}

export function TabBar<Tab extends string>({ label, kind, titles, current, isOpen, onGo }: Props<Tab>) {
  const own = useOwnStyles();
  return (
    <nav className={mergeClasses(own.bar, kind === "page" && own.pageBar)} aria-label={label}>
      {(Object.keys(titles) as Tab[]).map((tab) => (
        <button
          key={tab}
          className={mergeClasses(own.tab, kind === "page" && own.pageTab)}
          aria-current={tab === current ? kind : undefined}
          disabled={!isOpen(tab)}
          onClick={() => onGo(tab)}
        >
          {titles[tab]}
        </button>
      ))}
    </nav>
  );
}
