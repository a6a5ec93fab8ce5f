// Tells a mod's raw files from other text files.

import * as fs from "node:fs";
import * as path from "node:path";

const RAW_FOLDERS = ["objects", "graphics", "sound"];

/** True for a mod's info.txt, for the .txt files in its raw folders, and for a raw file that lies anywhere else. */
export function isRawFile(file: string): boolean {
  const name = path.basename(file).toLowerCase();
  if (name === "info.txt" && isMod(path.dirname(file))) {
    return true;
  }
  return name.endsWith(".txt") && (liesInRawFolder(file) || startsLikeARaw(file));
}

function liesInRawFolder(file: string): boolean {
  for (let folder = path.dirname(file); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const parent = path.dirname(folder);
    // Mods for 0.47 have no info.txt, and lie in a folder named raw.
    if (
      RAW_FOLDERS.includes(path.basename(folder).toLowerCase()) &&
      (isMod(parent) || path.basename(parent).toLowerCase() === "raw")
    ) {
      return true;
    }
  }
  return false;
}

function isMod(folder: string): boolean {
  return /\[(ID|NUMERIC_VERSION):/.test(startOf(path.join(folder, "info.txt")));
}

/** A raw file's first line is its name, and its first token is OBJECT. */
function startsLikeARaw(file: string): boolean {
  return /^[^\s[]+[ \t]*[\r\n][^[]*\[OBJECT:[A-Z_]+\]/.test(startOf(file));
}

/** Empty if the file cannot be read. */
function startOf(file: string): string {
  let handle: number | undefined;
  try {
    handle = fs.openSync(file, "r");
    const bytes = Buffer.alloc(16384);
    return bytes.toString("latin1", 0, fs.readSync(handle, bytes));
  } catch {
    return "";
  } finally {
    if (handle !== undefined) {
      fs.closeSync(handle);
    }
  }
}
