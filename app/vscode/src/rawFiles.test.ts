import * as assert from "node:assert/strict";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { after, test } from "node:test";
import { isRawFile } from "./rawFiles";

const home = fs.mkdtempSync(path.join(os.tmpdir(), "rawsmith-"));
after(() => fs.rmSync(home, { recursive: true }));

function claims(relative: string, text = ""): boolean {
  const file = path.join(home, relative);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
  return isRawFile(file);
}

test("a mod's raws are claimed, and its other files are not", () => {
  assert.ok(claims("moss/info.txt", "[ID:moss]"));
  assert.ok(claims("moss/objects/deep/any name.TXT"));
  assert.ok(claims("moss/graphics/graphics_moss.txt"));
  assert.ok(!claims("moss/readme.txt", "Put [OBJECT:CREATURE] first."));
  assert.ok(!claims("moss/objects/script.lua"));
});

test("raws of 0.47 and loose raws are claimed", () => {
  assert.ok(claims("old/raw/objects/anything.txt"));
  assert.ok(claims("creature_loose.txt", "creature_loose\r\n\r\nA note.\r\n[OBJECT:CREATURE]"));
});

test("another project's files are not", () => {
  assert.ok(!claims("shop/info.txt", "Opening hours"));
  assert.ok(!claims("shop/objects/item_list.txt", "apples"));
});
