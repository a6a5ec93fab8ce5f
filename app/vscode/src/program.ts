// Finds the installed Rawsmith, and says how to start its language server.

import * as path from "node:path";

export interface Computer {
  platform: NodeJS.Platform;
  env: Record<string, string | undefined>;
  isFile(file: string): boolean;
}

export interface CommandLine {
  command: string;
  args: string[];
  shell: boolean;
}

/** The program that the setting names, else the first on the PATH or where an installer puts it. */
export function findProgram(setting: string, computer: Computer): string | undefined {
  const paths = computer.platform === "win32" ? path.win32 : path.posix;
  const name = computer.platform === "win32" ? "rawsmith.cmd" : "rawsmith";
  const onPath = (computer.env["PATH"] ?? "").split(paths.delimiter).map((folder) => paths.join(unquote(folder), name));
  // Rawsmith.exe has no standard input or output, so the script beside it stands in.
  const named = unquote(setting).replace(/Rawsmith\.exe$/i, "bin\\rawsmith.cmd");
  const candidates = named ? [named] : [...onPath, ...installedPlaces(computer)];
  // A relative path would be looked for in the open folder, which may be anyone's mod.
  return candidates.find((file) => paths.isAbsolute(file) && computer.isFile(file));
}

function installedPlaces({ platform, env }: Computer): string[] {
  switch (platform) {
    case "win32":
      return [path.win32.join(env["LOCALAPPDATA"] ?? "", "RawsmithApp", "bin", "rawsmith.cmd")];
    case "darwin":
      return ["/", env["HOME"] ?? ""].map((top) =>
        path.posix.join(top, "Applications/Rawsmith.app/Contents/MacOS/Rawsmith"),
      );
    default:
      return ["/opt/rawsmith/bin/rawsmith"];
  }
}

export function serverCommand(program: string, gameSetting: string, platform: NodeJS.Platform): CommandLine {
  const game = unquote(gameSetting);
  if (platform !== "win32") {
    return { command: program, args: ["lsp", "--stdio", ...(game ? ["--game", game] : [])], shell: false };
  }
  // Only the shell runs a .cmd, and Node hands it the words unquoted. A last backslash would escape the quote.
  const gameWords = game ? ["--game", `"${game.replace(/\\$/, "\\.")}"`] : [];
  return { command: `"${program}"`, args: ["lsp", "--stdio", ...gameWords], shell: true };
}

/** Explorer's Copy as Path adds quotes. */
function unquote(text: string): string {
  return text.trim().replace(/^"(.*)"$/, "$1");
}
