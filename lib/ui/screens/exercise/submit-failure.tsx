import type { ReactNode } from "react";
import { isTransient, type Failure } from "../../primitives/api";
import { DefectList } from "../../primitives/defect-list";
import { Callout } from "../../primitives/callout";

export function SubmitFailure({ failure }: { failure: Failure }): ReactNode {
  if (isTransient(failure)) {
    return (
      <Callout tone="danger" role="alert" title="Your answer may not have arrived">
        <p>
          The server did not answer. Your work is still here. Submit again when you are connected:
          the same answer never counts twice.
        </p>
      </Callout>
    );
  }
  return (
    <Callout tone="danger" role="alert" title={failure.message}>
      <DefectList defects={failure.problems} />
    </Callout>
  );
}
