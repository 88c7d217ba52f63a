"use client";

import { constructForm } from "../../../exercises/kinds/construct/form";
import { provideKind } from "../../kind-parts/task/kind-ui";
import { Editor } from "./editor";
import { Review } from "./review";
import { Task } from "./task";

export default provideKind({ form: constructForm, Task, Editor, Review });
