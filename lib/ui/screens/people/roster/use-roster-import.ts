import { useRouter } from "next/navigation";
import { useRef, useState, useTransition } from "react";
import { overSizeLimit } from "../../../../formats/limits";
import type { SheetShape } from "../../../../formats/sheets/table";
import type { DropChoice } from "../../../../policy/roster/plan";
import type { RosterImport } from "../../../../server/courses/roster/import-roster";
import { rosterRoute } from "../../../../text/addresses";
import { callApi, isTransient, type Reply } from "../../../primitives/api";

interface Upload {
  readonly name: string;
  readonly file: Blob;
  readonly layout: SheetShape;
  readonly drop: DropChoice;
}

interface State {
  readonly upload?: Upload;
  /** The latest that came. While `busy`, it may be for the choices before. */
  readonly plan?: RosterImport;
  readonly busy?: "reading" | "importing";
  readonly error?: string;
  readonly done?: boolean;
}

interface Steps {
  readonly preview: (upload: Upload) => Promise<void>;
  readonly apply: (upload: Upload, plan: RosterImport) => Promise<void>;
  readonly restart: () => void;
}

export function useRosterImport(courseId: string, accountId: string): State & Steps {
  const router = useRouter();
  const [state, setState] = useState<State>({});
  const [, startTransition] = useTransition();
  const latest = useRef<Upload>(undefined);

  function send({ file, layout, drop }: Upload, more: object): Promise<Reply<RosterImport>> {
    const options = encodeURIComponent(JSON.stringify({ layout, drop, ...more }));
    const path = `${rosterRoute(courseId)}?options=${options}`;
    return callApi(path, { method: "POST", file, accountId });
  }

  async function preview(upload: Upload, error?: string): Promise<void> {
    latest.current = upload;
    const tooLarge = overSizeLimit(upload.file.size);
    if (tooLarge) return setState({ error: `${upload.name}: ${tooLarge}` });
    setState(({ plan }) => ({ upload, plan, busy: "reading" }));
    const reply = await send(upload, { preview: true });
    if (latest.current !== upload) return;
    if (reply.ok) return setState({ upload, plan: reply.value, error });
    // A passing failure must not cost the columns that were chosen.
    const kept = isTransient(reply) && !state.busy ? state : {};
    setState({ ...kept, error: `${upload.name}: ${reply.message}` });
  }

  async function apply(upload: Upload, plan: RosterImport): Promise<void> {
    setState({ upload, plan, busy: "importing" });
    const reply = await send(upload, { fingerprint: plan.fingerprint });
    if (reply.ok) {
      // Together, so that the next step never shows the count of places from before.
      return startTransition(() => {
        router.refresh();
        setState({ upload, plan, done: true });
      });
    }
    if (reply.code === "conflict") {
      return preview(
        upload,
        "The roster has changed since the preview. Here is what is left to do: check it, and import again.",
      );
    }
    setState({ upload, plan, error: reply.message });
  }

  function restart(): void {
    latest.current = undefined;
    setState({});
  }

  return { ...state, preview, apply, restart };
}
