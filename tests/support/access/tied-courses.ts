import { db } from "@/lib/server/base/db";
import { launchProof } from "@/lib/server/lms/launch/receive";
import { tieByNames } from "@/lib/server/lms/launch/ties";
import { signingKey } from "@/lib/server/lms/platform/tool-keys";
import { listPlatforms } from "@/lib/server/lms/registration/platforms";
import { launch, registeredLms, somebody } from "../lms/launch";

/** Ties both marked courses to an LMS, and leaves launches at each of their questions. */
export async function tiedCourses(siteUrl, administrator, ours, theirs) {
  const lms = await registeredLms("canvas");
  lms.people.push(somebody({ studentId: "1" }));
  await signingKey();
  for (const { ids } of [ours, theirs]) {
    await tieByNames(ids.course, { issuer: lms.url, context: ids.course });
    const [where, membersUrl] = [{ courseId: ids.course }, `${lms.url}/services/1/members`];
    [{ id: ids.tie }] = await db().ltiCourse.updateManyAndReturn({ where, data: { membersUrl } });
  }
  const person = somebody({ role: "instructor" });
  const { launch: asking } = await launch(lms, { person, context: "untied" });
  const accountId = ours.people.instructor.id;
  const teacher = { ...person, sub: "teacher" };
  await db().ltiUser.create({ data: { platformId: lms.platform.id, sub: "teacher", accountId } });
  const tying = await launch(lms, { person: teacher, context: "untied" });
  const linking = await launch(lms, { person: teacher, context: ours.ids.course, several: true });
  const launches = { asking: asking.id, launch: tying.launch.id, linking: linking.launch.id };

  const [{ id: platform }] = await listPlatforms(administrator);
  const login = { iss: lms.url, login_hint: "1", target_link_uri: siteUrl };
  return {
    ids: {
      ...{ ...launches, platform },
      ...{ login: new URLSearchParams(login).toString(), outsider: theirs.people.instructor.id },
    },
    cookies: Object.values(launches)
      .map(launchProof)
      .map(({ name, value }) => `; ${name}=${value}`)
      .join(""),
    stop: lms.stop,
  };
}
