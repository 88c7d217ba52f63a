import { Shuffle } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { variantsRoute } from "../../../text/addresses";
import { callApi } from "../../primitives/api";
import { Button } from "../../primitives/button";

export function AnotherOneButton({
  itemId,
  accountId,
}: {
  itemId: string;
  accountId: string;
}): ReactNode {
  const router = useRouter();
  const [busy, startTransition] = useTransition();
  const [refusal, setRefusal] = useState<string>();

  async function ask(): Promise<void> {
    const reply = await callApi(variantsRoute(itemId), { method: "POST", accountId });
    if (reply.ok) router.refresh();
    else setRefusal(reply.message);
  }

  return (
    <>
      {refusal && <span role="alert">{refusal}</span>}
      <Button disabled={busy} onClick={() => startTransition(ask)}>
        <Shuffle /> Another one
      </Button>
    </>
  );
}
