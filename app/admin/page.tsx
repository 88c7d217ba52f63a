import { Activity, Plug, SearchX, UserPlus } from "lucide-react";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { signedIn } from "@/app/_http/page-guards";
import { listAccounts } from "@/lib/server/accounts/administration";
import { searchPlaces } from "@/lib/server/site/privacy/find-person";
import { siteOptions } from "@/lib/server/accounts/site-options";
import { listCourses } from "@/lib/server/courses/list-courses";
import { adminPage, lmsAdminPage, newCoursePage, statusPage } from "@/lib/text/addresses";
import { AccountList } from "@/lib/ui/screens/account/account-list";
import { PlaceList } from "@/lib/ui/screens/admin/place-list";
import { ActionForm, FormText } from "@/lib/ui/primitives/forms/action-form";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import styles from "@/lib/ui/primitives/roll-list.module.css";
import { Button, buttonClass } from "@/lib/ui/primitives/button";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Checkbox, TextField } from "@/lib/ui/primitives/field";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import { changeRole, invite, reset, saveOptions } from "./actions";

export const metadata = { title: "Administration" };

const SHOWN = 20;

export default async function Admin(props: {
  searchParams: Promise<{ search?: unknown; erased?: unknown }>;
}): Promise<ReactNode> {
  const actor = await signedIn(adminPage());
  if (!actor.isAdministrator) notFound();
  const { practiceOn, playgroundOn } = await siteOptions();
  const query = await props.searchParams;
  const search = typeof query.search === "string" ? query.search : "";
  const { accounts, total } = await listAccounts(actor, { search, limit: SHOWN });
  const places = search.trim() === "" ? [] : await searchPlaces(actor, search, SHOWN);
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
  const actions = (
    <>
      <Link href={statusPage()} className={buttonClass()}>
        <Activity /> Status
      </Link>
      <Link href={lmsAdminPage()} className={buttonClass()}>
        <Plug /> LMS connections
      </Link>
      {invitation}
    </>
  );
  return (
    <Page title="Administration" actions={actions}>
      {query.erased !== undefined && (
        <Callout tone="success" role="status" title="The person’s data was erased." />
      )}
      {(await listCourses(actor)).length === 0 && (
        <Callout>
          <p>
            If you teach here yourself, <Link href={newCoursePage()}>create your course</Link>. To
            let a colleague create one, invite them as an instructor.
          </p>
        </Callout>
      )}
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
      {places.length > 0 && (
        <Card title="Roster entries" flush>
          <PlaceList places={places} linked />
          {places.length === SHOWN && (
            <p className={styles.note}>These are the first {SHOWN}. Search for more of the name.</p>
          )}
        </Card>
      )}
      <Card title="Pages that need no account">
        <ActionForm action={saveOptions} submitLabel="Save" stored={{ practiceOn, playgroundOn }}>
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
