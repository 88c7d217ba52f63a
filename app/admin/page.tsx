import { SearchX, UserPlus } from "lucide-react";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { signedIn } from "@/app/_http/page-guards";
import { listAccounts } from "@/lib/server/accounts/administration";
import { siteOptions } from "@/lib/server/site-options";
import { AccountList } from "@/lib/ui/account/account-list";
import { ActionForm, FormText } from "@/lib/ui/forms/action-form";
import { DialogButton } from "@/lib/ui/forms/form-dialog";
import styles from "@/lib/ui/people/roll.module.css";
import { Button } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Checkbox, TextField } from "@/lib/ui/primitives/field";
import { Page } from "@/lib/ui/shell/page";
import { changeRole, invite, reset, saveOptions } from "./actions";

export const metadata = { title: "Administration" };

const SHOWN = 50;

export default async function Admin(props: {
  searchParams: Promise<{ search?: unknown }>;
}): Promise<ReactNode> {
  const actor = await signedIn("/admin");
  if (!actor.isAdministrator) notFound();
  const { practiceOn, playgroundOn } = await siteOptions();
  const query = await props.searchParams;
  const search = typeof query.search === "string" ? query.search : "";
  const { accounts, total } = await listAccounts(actor, { search, limit: SHOWN });
  const invitation = (
    <DialogButton
      variant="primary"
      label={
        <>
          <UserPlus /> Invite an instructor
        </>
      }
      title="Invite an instructor"
      action={invite}
      submitLabel="Make the invitation"
    >
      <FormText
        name="email"
        label="Email"
        type="email"
        hint="Whoever opens the link may create courses, and is trusted to own this address."
        autoFocus
        required
      />
    </DialogButton>
  );
  return (
    <Page title="Administration" actions={invitation}>
      <Card title="Accounts" flush>
        <form role="search" className={styles.filters}>
          <TextField
            type="search"
            name="search"
            label="Name, email or login"
            defaultValue={search}
          />
          <Button type="submit">Search</Button>
        </form>
        {total === 0 && <EmptyState icon={SearchX} title="No account matches" />}
        <AccountList accounts={accounts} changeRole={changeRole} reset={reset} />
        {total > SHOWN && (
          <p className={styles.note}>
            These are the first {SHOWN} of {total.toLocaleString("en-US")}. Search to find the
            others.
          </p>
        )}
      </Card>
      <Card title="Pages that need no account">
        <ActionForm action={saveOptions} submitLabel="Save">
          <Checkbox
            name="practiceOn"
            defaultChecked={practiceOn}
            label="Practice: the built-in problems, graded and not stored"
          />
          <Checkbox
            name="playgroundOn"
            defaultChecked={playgroundOn}
            label="Playground: the editor, with every conversion worked out"
          />
        </ActionForm>
      </Card>
    </Page>
  );
}
