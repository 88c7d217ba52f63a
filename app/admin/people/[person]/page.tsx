import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound, signedIn } from "@/app/_http/page-guards";
import { counted } from "@/lib/text/wording";
import { describePerson } from "@/lib/server/site/privacy/find-person";
import { adminPage, personExportRoute, personPage } from "@/lib/text/addresses";
import { SignInNames } from "@/lib/ui/screens/account/sign-in-names";
import { PlaceList } from "@/lib/ui/screens/admin/place-list";
import { FormText } from "@/lib/ui/primitives/forms/action-form";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import styles from "@/lib/ui/primitives/roll-list.module.css";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { Row, Stack } from "@/lib/ui/primitives/stack";
import { Page } from "@/lib/ui/primitives/page";
import { erase } from "./actions";

export const metadata = { title: "Personal data" };

export default async function PersonalData(props: {
  params: Promise<{ person: string }>;
}): Promise<ReactNode> {
  const { person } = await props.params;
  const actor = await signedIn(personPage(person));
  const { id, name, account, places, lookalikes } = await orNotFound(describePerson(actor, person));
  const submissions = places.reduce((sum, place) => sum + place.submissions, 0);
  return (
    <Page
      title={name}
      trail={[{ href: adminPage(), label: "Administration" }]}
      lead={account ? <SignInNames account={account} /> : "On a roster, with no account"}
    >
      <Card title="Roster entries" flush>
        {places.length > 0 ? (
          <PlaceList places={places} />
        ) : (
          <p className={styles.note}>This account is in no course.</p>
        )}
      </Card>
      {lookalikes.length > 0 && (
        <Card title="Perhaps the same person" flush>
          <p className={styles.note}>
            These share an address, a login or a student number. They are not exported or erased
            with the rest: open each one.
          </p>
          <PlaceList places={lookalikes} linked />
        </Card>
      )}
      <div className={styles.pair}>
        <Card title="Export">
          <Stack>
            <p>
              One JSON file with their details, answers, marks, comments and history. It holds no
              key to any problem.
            </p>
            <Row>
              <a href={personExportRoute(id)} download className={buttonClass()}>
                <Download /> Download the data
              </a>
            </Row>
          </Stack>
        </Card>
        <Card title="Erase">
          <Stack>
            <p>
              Removes all of that, and their rows of every gradebook. Backups keep what they already
              hold.
            </p>
            <Row>
              <DialogButton
                variant="danger"
                danger
                label="Erase this person"
                title={`Erase ${name}?`}
                action={erase.bind(null, id)}
                submitLabel="Erase for good"
              >
                <p>
                  This erases {account && "the account and "}
                  {counted(places.length, "course enrolment")} with{" "}
                  {counted(submissions, "submission")}. It cannot be undone, so make sure that the
                  marks need not be kept.
                </p>
                <FormText
                  name="confirmation"
                  label="Type “erase” to confirm"
                  autoComplete="off"
                  autoFocus
                  required
                />
              </DialogButton>
            </Row>
          </Stack>
        </Card>
      </div>
    </Page>
  );
}
