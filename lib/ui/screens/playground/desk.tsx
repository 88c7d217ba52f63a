import { ArrowLeftRight, Route } from "lucide-react";
import { Activity, useDeferredValue, useId, useState, type ReactNode } from "react";
import { Callout } from "../../primitives/callout";
import { Card } from "../../primitives/card";
import { Stack } from "../../primitives/stack";
import { TabBar, TabPanel } from "../../primitives/tabs";
import { ComparePanel } from "./compare-panel";
import { ConvertPanel } from "./convert-panel";
import styles from "./desk.module.css";
import { SlotEditor } from "./slot-editor";
import { Toolbar } from "./toolbar";
import { useConversion } from "./use-conversion";
import { useWork } from "./use-work";
import { WorkNotice } from "./work-notice";
import { SLOT_NAMES, withSource, type Outcome, type SlotName } from "./work";

const TOOLS = [
  { id: "convert", label: "Step by step", icon: <Route /> },
  { id: "compare", label: "Compare A and B", icon: <ArrowLeftRight /> },
];

export function Desk(): ReactNode {
  const keeper = useWork();
  const { work } = keeper;
  const [open, setOpen] = useState<SlotName>("A");
  const [tool, setTool] = useState("convert");
  const tabsId = useId();
  // Typing comes first. The tools catch up when there is a pause.
  const settled = useDeferredValue(work);
  const converter = useConversion(settled, open);
  // The editor is lit by a method's step or by the simulator, whichever was used last.
  const [inTools, setInTools] = useState(false);
  const lit = inTools && tool === "convert" ? converter.step?.source : undefined;

  const adopt = (name: SlotName, source: Outcome, alphabet: readonly string[]): void => {
    keeper.replace(
      (now) => ({ ...now, [name]: withSource(now[name], source, alphabet) }),
      `${name} now holds the result.`,
    );
    converter.choose(undefined);
    setOpen(name);
  };

  return (
    <Stack gap={3}>
      <Toolbar keeper={keeper} open={open} onOpen={setOpen} />
      <WorkNotice keeper={keeper} />
      {keeper.unsaved && (
        <Callout tone="warning" role="alert">
          This browser is not storing your work, so a reload would lose it. Make a link to keep it.
        </Callout>
      )}
      <div className={styles.desk} onFocusCapture={() => setInTools(false)}>
        {SLOT_NAMES.map((name) => (
          // Each editor keeps its undo history and its words while the other is open.
          <Activity key={name} mode={name === open ? "visible" : "hidden"}>
            <SlotEditor
              name={name}
              slot={work[name]}
              notation={work.notation}
              lit={name === open ? lit : undefined}
              onChange={(change) =>
                keeper.edit((now) => ({ ...now, [name]: { ...now[name], ...change } }))
              }
            />
          </Activity>
        ))}
        <section aria-label="Tools" onFocus={() => setInTools(true)}>
          <Card>
            <div className={styles.tools}>
              <TabBar id={tabsId} label="Tool" tabs={TOOLS} selected={tool} onSelect={setTool} />
              <TabPanel id={tabsId} selected={tool}>
                {tool === "convert" ? (
                  <ConvertPanel converter={converter} notation={settled.notation} onUse={adopt} />
                ) : (
                  <ComparePanel work={settled} />
                )}
              </TabPanel>
            </div>
          </Card>
        </section>
      </div>
    </Stack>
  );
}
