import * as assert from "node:assert/strict";
import { test } from "node:test";
import { type Computer, findProgram, serverCommand } from "./program";

function computer(platform: NodeJS.Platform, env: Computer["env"], ...files: string[]): Computer {
  return { platform, env, isFile: (file) => files.includes(file) };
}

test("the PATH comes before the installer's folder", () => {
  const files = ["/opt/rawsmith/bin/rawsmith", "/home/a/bin/rawsmith"];
  assert.equal(findProgram("", computer("linux", { PATH: "/bin:/home/a/bin" }, ...files)), files[1]);
  assert.equal(findProgram("", computer("linux", { PATH: "/bin" }, ...files)), files[0]);
});

test("the .msi's folder is found, and Rawsmith.exe leads to the script", () => {
  const script = "C:\\Local\\RawsmithApp\\bin\\rawsmith.cmd";
  const windows = computer("win32", { LOCALAPPDATA: "C:\\Local" }, script);
  assert.equal(findProgram("", windows), script);
  assert.equal(findProgram('"C:\\Local\\RawsmithApp\\Rawsmith.exe"', windows), script);
});

test("a wrong setting does not fall back on another program", () => {
  assert.equal(findProgram("/gone", computer("linux", {}, "/opt/rawsmith/bin/rawsmith")), undefined);
});

test("a program in the open folder is never taken", () => {
  assert.equal(findProgram("", computer("linux", { PATH: ".:" }, "rawsmith")), undefined);
});

test("the command passes --stdio, and quotes paths for the Windows shell", () => {
  assert.deepEqual(serverCommand("/a b/rawsmith", "", "linux").args, ["lsp", "--stdio"]);
  assert.deepEqual(serverCommand("C:\\a b\\rawsmith.cmd", "D:\\Dwarf Fortress\\", "win32"), {
    command: '"C:\\a b\\rawsmith.cmd"',
    args: ["lsp", "--stdio", "--game", '"D:\\Dwarf Fortress\\."'],
    shell: true,
  });
});
