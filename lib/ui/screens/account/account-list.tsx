import type { ReactNode } from "react";
import { counted } from "../../../text/wording";
import type { AccountListing, SiteRole } from "../../../server/accounts/administration";
import { personPage } from "../../../text/addresses";
import type { FormState } from "../../primitives/forms/action-form";
import { DialogButton } from "../../primitives/forms/form-dialog";
import styles from "../../primitives/roll-list.module.css";
import { Badge } from "../../primitives/badge";
import { Callout } from "../../primitives/callout";
import { SelectField } from "../../primitives/field";
import { Hint, Row } from "../../primitives/stack";
import { Link } from "../../primitives/link";
import { SignInNames } from "./sign-in-names";

const SITE_ROLES: Record<SiteRole, string> = {
  member: "Member: takes part in courses",
  instructor: "Instructor: may also create courses",
  administrator: "Administrator: also runs the site",
};

interface AccountListProps {
  accounts: readonly AccountListing[];
  changeRole: (accountId: string, form: FormData) => Promise<FormState>;
  reset: (accountId: string) => Promise<FormState>;
}

function Doubt({ account }: { account: AccountListing }): ReactNode {
  if (account.email !== null || account.usesSso) return null;
  return (
    <Callout tone="warning" title="Anybody may have typed this name and address">
      <p>Make sure whose account it is. To bring in a colleague, invite them instead.</p>
    </Callout>
  );
}

export function AccountList({ accounts, changeRole, reset }: AccountListProps): ReactNode {
  return (
    <ul className={styles.roll}>
      {accounts.map((account) => (
        <li key={account.id}>
          <div>
            <Row>
              <Link href={personPage(account.id)}>
                <strong>{account.name}</strong>
              </Link>
              {account.role === "administrator" && <Badge tone="accent">Administrator</Badge>}
              {account.role === "instructor" && <Badge>May create courses</Badge>}
              <Hint>{counted(account.courses, "course")}</Hint>
            </Row>
            <SignInNames account={account} />
          </div>
          <div className={styles.actions}>
            <DialogButton
              label="Change role"
              aria-label={`Change role of ${account.name}`}
              size="small"
              title={`What ${account.name} may do`}
              action={changeRole.bind(null, account.id)}
              submitLabel="Save the role"
              stored={{ role: account.role }}
            >
              <Doubt account={account} />
              <SelectField name="role" label="Role on this site" defaultValue={account.role}>
                {Object.entries(SITE_ROLES).map(([role, text]) => (
                  <option key={role} value={role}>
                    {text}
                  </option>
                ))}
              </SelectField>
            </DialogButton>
            <DialogButton
              label="Reset link"
              aria-label={`Reset link for ${account.name}`}
              size="small"
              title={`Reset link for ${account.name}`}
              action={reset.bind(null, account.id)}
              submitLabel="Make the link"
            >
              <Doubt account={account} />
              <p>
                Whoever opens the link chooses a new password. That signs the account out everywhere
                and revokes its API tokens.
              </p>
            </DialogButton>
          </div>
        </li>
      ))}
    </ul>
  );
}
