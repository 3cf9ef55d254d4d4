import { Button, Spinner } from "@fluentui/react-components";
import { Component, type ReactNode, Suspense } from "react";
import { causeOf } from "../../src/model/errors";
import { Notice } from "./notice";

interface Props {
  readonly onLeave?: () => void;
  readonly children: ReactNode;
}

/** Holds what loads on demand. If that fails to load or to draw, the rest of the pane carries on. */
export class Deferred extends Component<Props, { cause?: string }> {
  override state: { cause?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { cause: causeOf(error) };
  }

  override render() {
    const [{ onLeave, children }, { cause }] = [this.props, this.state];
    if (cause === undefined) {
      return (
        <Suspense fallback={<Spinner size="small" aria-label="Loading" style={{ padding: 24 }} />}>{children}</Suspense>
      );
    }
    return (
      <Notice intent="error" actions={onLeave && <Button onClick={onLeave}>Home</Button>}>
        This could not be shown ({cause}). Check the connection, then reload the pane.
      </Notice>
    );
  }
}
