import { Plug } from "lucide-react";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { signedIn } from "@/app/_http/page-guards";
import { signingKey } from "@/lib/server/lms/platform/tool-keys";
import { listPlatforms } from "@/lib/server/lms/registration/platforms";
import {
  canvasConfiguration,
  toolAddresses,
} from "@/lib/server/lms/registration/tool-configuration";
import { adminPage, lmsAdminPage } from "@/lib/text/addresses";
import { courseTime } from "@/lib/text/course-wording";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { TextField } from "@/lib/ui/primitives/field";
import { CopyField } from "@/lib/ui/primitives/forms/copy-field";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { Page } from "@/lib/ui/primitives/page";
import { Row } from "@/lib/ui/primitives/stack";
import { PlatformFields } from "@/lib/ui/screens/lms/platform-fields";
import { PlatformList } from "@/lib/ui/screens/lms/platform-list";
import { Fold } from "@/lib/ui/primitives/fold";
import { add, edit, invite, remove, rotate } from "./actions";

export const metadata = { title: "LMS connections" };

function ByHand(): ReactNode {
  const { login, launch, keys } = toolAddresses();
  return (
    <Card title="Register by hand">
      <p>
        For an LMS without dynamic registration: give it these addresses, then enter here what it
        gives you back.
      </p>
      <Fold summary="Show the addresses">
        <TextField code readOnly label="Login address" value={login} />
        <TextField code readOnly label="Launch, redirect and deep linking address" value={launch} />
        <TextField code readOnly label="Key set address" value={keys} />
        <CopyField
          label="Configuration"
          hint="For Canvas: in a new LTI developer key, choose Paste JSON. It holds all of the above."
          value={JSON.stringify(canvasConfiguration())}
        >
          <DialogButton
            label="Enter the LMS’s details"
            title="Register an LMS"
            action={add}
            submitLabel="Register it"
          >
            <PlatformFields />
          </DialogButton>
        </CopyField>
      </Fold>
    </Card>
  );
}

export default async function LmsConnections(): Promise<ReactNode> {
  const actor = await signedIn(lmsAdminPage());
  if (!actor.isAdministrator) notFound();
  const [platforms, { createdAt }] = await Promise.all([listPlatforms(actor), signingKey()]);
  const invitation = (
    <DialogButton
      variant="primary"
      label="Register an LMS"
      title="Register an LMS"
      action={invite}
      submitLabel="Make the address"
    >
      <p>
        You get an address for the LMS’s administrator to paste into it, and the two exchange the
        rest. Whoever holds the address can register one LMS, whose instructors can then create
        courses here.
      </p>
    </DialogButton>
  );
  return (
    <Page
      help="operators/lms-setup"
      title="LMS connections"
      trail={[{ href: adminPage(), label: "Administration" }]}
      lead="With LTI 1.3, students come in from Canvas, Moodle, Blackboard or Brightspace, and their grades go back."
      actions={invitation}
    >
      {!toolAddresses().launch.startsWith("https:") && (
        <Callout tone="warning" title="This site has no https address">
          Only an LMS on this machine can use it. Set STATECRAFT_URL to the site’s public address
          before you register any other.
        </Callout>
      )}
      <Card title="Registered" flush>
        {platforms.length === 0 && <EmptyState icon={Plug} title="No LMS is registered yet" />}
        <PlatformList
          platforms={platforms}
          edit={({ id }) => edit.bind(null, id)}
          remove={({ id }) => remove.bind(null, id)}
        />
      </Card>
      <ByHand />
      {platforms.length > 0 && (
        <Card title="The site’s key">
          <p>
            It signs what Statecraft sends to an LMS, and is part of each backup. This one was made
            on {courseTime(createdAt.toISOString(), "UTC")}.
          </p>
          <Row>
            <DialogButton
              label="Rotate the key"
              title="Rotate the key?"
              action={rotate}
              submitLabel="Rotate it"
            >
              <p>
                Each LMS fetches the new key by itself. The old one stays published for an hour.
              </p>
            </DialogButton>
          </Row>
        </Card>
      )}
    </Page>
  );
}
