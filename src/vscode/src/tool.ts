import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join, resolve } from "node:path";

export const installAdvice =
  "To install it, run 'dotnet pack' in the Timings checkout, and then " +
  "'dotnet tool install --global Timings.Cli --source artifacts/packages'.";

/** The places to look in. */
export interface Surroundings {
  /** The value of `timings.path`. */
  readonly setting: string;
  readonly workspace?: string;
  readonly searchPath?: string;
  readonly home?: string;
}

/**
 * The tool's full path. A setting that is wrong is an error, and is never passed over for another copy.
 * @throws An error whose message tells the user what to do.
 */
export function findTool({ setting, workspace, searchPath = process.env.PATH ?? "", home = homedir() }: Surroundings): string {
  const name = setting.trim().replace(/^~(?=[/\\])/, () => home);
  const isPath = /[/\\]/.test(name);

  // A relative entry in PATH would run whatever the opened folder holds. A desktop session often lacks .NET's own folder.
  const folders = [...searchPath.split(delimiter).filter((folder) => isAbsolute(folder)), join(home, ".dotnet", "tools")];
  const candidates = isPath ? [resolve(workspace ?? home, name)] : folders.map((folder) => join(folder, name || "timings"));
  const found = candidates.flatMap((path) => (process.platform === "win32" ? [`${path}.exe`, path] : [path])).find(isProgram);
  if (found === undefined) {
    throw new Error(
      name
        ? `The setting timings.path names ${isPath ? candidates[0] : name}, and no such program is there. Correct the setting, or clear it to search PATH.`
        : `The timings tool is not on PATH. ${installAdvice} If it is elsewhere, give its path in the setting timings.path.`,
    );
  }

  return found;
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
