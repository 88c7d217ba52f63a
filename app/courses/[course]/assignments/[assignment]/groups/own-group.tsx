import type { ReactNode } from "react";
import type { Actor } from "@/lib/server/accounts/actor";
import { getOwnGroup } from "@/lib/server/assignments/groups/list-groups";
import type { GroupsTarget } from "@/lib/server/assignments/groups/staff-groups";
import { OwnGroupCard } from "@/lib/ui/screens/groups/own-group-card";
import { join, leave, start } from "./actions";

export async function OwnGroup({
  actor,
  target,
  isOver,
}: {
  actor: Actor;
  target: GroupsTarget;
  isOver: boolean;
}): Promise<ReactNode> {
  const actions = {
    start: start.bind(null, target),
    join: join.bind(null, target),
    leave: leave.bind(null, target),
  };
  return (
    <OwnGroupCard
      status={await getOwnGroup(actor, target)}
      actions={isOver ? undefined : actions}
    />
  );
}
