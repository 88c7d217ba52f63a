import type { ReactNode } from "react";
import type { Average } from "../../../../policy/class-marks";
import { counted } from "../../../../text/wording";

export async function AverageCells(props: {
  averages: () => Promise<readonly (Average | null)[]>;
}): Promise<ReactNode> {
  return (await props.averages()).map((average, column) => (
    <td key={column} data-numeric>
      {average?.points ?? "–"}
      {average && <small>{counted(average.students, "student")}</small>}
    </td>
  ));
}
