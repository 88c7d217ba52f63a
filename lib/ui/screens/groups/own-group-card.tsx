import type { ReactNode } from "react";
import type { GroupStatus } from "../../../server/assignments/groups/list-groups";
import { listed } from "../../../text/wording";
import { Card } from "../../primitives/card";
import { FormText, type FormAction, type FormState } from "../../primitives/forms/action-form";
import { DialogButton } from "../../primitives/forms/form-dialog";
import { Hint, Row } from "../../primitives/stack";
import { ActionButton } from "../authoring/action-button";

interface OwnGroupCardProps {
  status: GroupStatus;
  /** Left out once the assignment has closed. */
  actions?: { start: () => Promise<FormState>; join: FormAction; leave: FormAction };
}

export function OwnGroupCard({
  status: { size, mayChange, group },
  ...props
}: OwnGroupCardProps): ReactNode {
  const actions = mayChange ? props.actions : undefined;
  if (group) {
    const leave = actions && (
      <DialogButton
        size="small"
        label="Leave"
        title={`Leave ${group.name}?`}
        submitLabel="Leave the group"
        action={actions.leave}
      >
        <p>The group has handed in nothing yet. Your drafts stay yours.</p>
      </DialogButton>
    );
    return (
      <Card title={`Your group: ${group.name}`} actions={leave}>
        <p>{listed(group.members)}</p>
        {actions && group.joinCode && (
          <p>
            Classmates join with the code <code>{group.joinCode}</code>. Let them join before
            anybody submits.
          </p>
        )}
        <Hint>
          What one of you submits counts for all, and you share the attempts. Each has their own
          drafts, deadline and late days.
        </Hint>
      </Card>
    );
  }
  return (
    <Card title="Your group">
      <p>
        This is work for groups of up to {size}, and you are not in one.{" "}
        {!mayChange && "The staff make the groups. "}What you submit now counts for you alone.
      </p>
      {actions && (
        <Row>
          <ActionButton variant="primary" action={actions.start}>
            Start a group
          </ActionButton>
          <DialogButton
            label="Join a group"
            title="Join a group"
            submitLabel="Join"
            action={actions.join}
          >
            <FormText
              name="code"
              label="The group's code"
              hint="Its members see it on this page."
              code
              autoFocus
              required
            />
          </DialogButton>
        </Row>
      )}
    </Card>
  );
}
