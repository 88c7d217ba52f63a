import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { TokenListing } from "../../../server/accounts/api-tokens";
import { FormText, type FormAction, type FormState } from "../../primitives/forms/action-form";
import { DialogButton } from "../../primitives/forms/form-dialog";
import styles from "../../primitives/roll-list.module.css";
import { Card } from "../../primitives/card";
import { Hint } from "../../primitives/stack";

interface TokensCardProps {
  tokens: readonly TokenListing[];
  create: FormAction;
  revoke: (tokenId: string) => Promise<FormState>;
}

export function TokensCard({ tokens, create, revoke }: TokensCardProps): ReactNode {
  const newToken = (
    <DialogButton
      label={
        <>
          <Plus /> New token
        </>
      }
      title="New API token"
      action={create}
      submitLabel="Create the token"
    >
      <FormText name="label" label="Label" hint="What will use it." autoFocus required />
    </DialogButton>
  );
  return (
    <Card title="API tokens" actions={newToken} flush={tokens.length > 0}>
      {tokens.length === 0 ? (
        <Hint>No tokens. You need one only if a script is to use the site as you.</Hint>
      ) : (
        <ul className={styles.roll}>
          {tokens.map(({ id, label, createdAt }) => (
            <li key={id}>
              <div>
                <strong>{label}</strong>
                <Hint>Created on {createdAt.slice(0, 10)}</Hint>
              </div>
              <div className={styles.actions}>
                <DialogButton
                  label="Revoke"
                  aria-label={`Revoke ${label}`}
                  size="small"
                  title={`Revoke “${label}”?`}
                  action={revoke.bind(null, id)}
                  submitLabel="Revoke the token"
                  danger
                >
                  <p>Whatever uses it stops working at once.</p>
                </DialogButton>
              </div>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
