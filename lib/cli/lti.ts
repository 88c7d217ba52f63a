import { tieByNames } from "../server/lms/launch/ties";
import { savePlatform } from "../server/lms/registration/platforms";
import { toolAddresses } from "../server/lms/registration/tool-configuration";
import { isServiceError } from "../server/base/service-error";
import { CommandError } from "./exit";
import { print } from "./output";
import { withSiteBriefly } from "./with-site-briefly";

/** A refusal names the fields of the Admin page's form, which are flags here. */
function namingFlags(error: unknown): never {
  const problems = isServiceError(error) ? error.details.problems : undefined;
  if (!problems) throw error;
  const flag = (cell = ""): string =>
    cell.replace(/s(\.\d+)?$/, "").replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  throw new CommandError(
    problems.map(({ cell, message }) => `--${flag(cell)}: ${message}`).join("\n"),
  );
}

export function add(options: { deployment: string[]; host?: string[] }): Promise<void> {
  return withSiteBriefly(async () => {
    const input = { ...options, deployments: options.deployment, hosts: options.host };
    await savePlatform(null, input).catch(namingFlags);
    const { login, launch, keys } = toolAddresses();
    await print(
      `Registered. The LMS needs these:\nLogin   ${login}\nLaunch  ${launch}\nKeys    ${keys}\n`,
    );
  });
}

export function link(course: string, options: object): Promise<void> {
  return withSiteBriefly(() => tieByNames(course, options).catch(namingFlags));
}
