import type { ReactNode } from "react";
import { signInFirstPage } from "../../../text/addresses";
import { buttonClass } from "../../primitives/button";
import { Card } from "../../primitives/card";
import { ActionForm, type FormAction } from "../../primitives/forms/action-form";
import { Link } from "../../primitives/link";
import { Page } from "../../primitives/page";
import { Hint, Row } from "../../primitives/stack";
import { SignOutButton } from "../account/sign-out-button";

interface Props {
  /** This page, to come back to after signing in or out. */
  path: string;
  name: string;
  isTied: boolean;
  signedIn: { name: string; link: FormAction } | null;
  startAfresh: FormAction;
}

export function AccountChoice({ path, name, isTied, signedIn, startAfresh }: Props): ReactNode {
  const lead = isTied
    ? "An account here seems to be yours. Link it once, and the LMS signs you in to it from then on."
    : "You are asked this only once. From then on the LMS signs you in.";
  return (
    <Page width="narrow" title={`Welcome, ${name}`} lead={lead}>
      <Card title="I have an account here">
        {signedIn ? (
          <>
            <ActionForm action={signedIn.link} submitLabel="Link this account">
              <p>
                You are signed in as <strong>{signedIn.name}</strong>.
              </p>
            </ActionForm>
            <Hint>
              Not you? <SignOutButton then={path} />
            </Hint>
          </>
        ) : (
          <>
            <p>Sign in to it, so that your courses and your work stay together.</p>
            <Row>
              <Link href={signInFirstPage(path)} className={buttonClass({ variant: "primary" })}>
                Sign in to link it
              </Link>
            </Row>
          </>
        )}
      </Card>
      <Card title={isTied ? "I cannot sign in, or it is not mine" : "I am new here"}>
        <ActionForm action={startAfresh} submitLabel="Continue with a new account">
          <p>
            It needs no password.
            {isTied &&
              " Work that you did with another account is not in it: tell your instructor."}
          </p>
        </ActionForm>
      </Card>
    </Page>
  );
}
