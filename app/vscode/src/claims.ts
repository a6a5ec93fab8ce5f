// Gives raw files their language and encoding. package.json claims the usual names before VS Code reads them; what a
// pattern cannot tell is put right here.

import * as fs from "node:fs";
import * as vscode from "vscode";
import { isRawFile } from "./rawFiles";

export const LANGUAGE = "dfraw";

/** Each document is judged once, so that a language which the user then picks is kept. */
const judged = new WeakMap<vscode.TextDocument, Promise<void>>();

export function claim(document: vscode.TextDocument): Promise<void> {
  const done = judged.get(document) ?? judge(document);
  judged.set(document, done);
  return done;
}

async function judge(document: vscode.TextDocument): Promise<void> {
  if (document.uri.scheme !== "file") {
    return;
  }
  const file = document.uri.fsPath;
  if (document.languageId === "plaintext" && isRawFile(file)) {
    await switchTo(document, LANGUAGE);
  } else if (document.languageId === LANGUAGE && fs.existsSync(file) && !isRawFile(file)) {
    await switchTo(document, "plaintext");
  }
}

async function switchTo(document: vscode.TextDocument, languageId: string): Promise<void> {
  await vscode.languages.setTextDocumentLanguage(document, languageId);
  const encoding = vscode.workspace.getConfiguration("files", { uri: document.uri, languageId }).get<string>("encoding");
  // These were told by their byte-order mark, which is surer than any setting.
  const marked = ["utf8bom", "utf16le", "utf16be"].includes(document.encoding);
  if (!marked && !document.isDirty && document.encoding !== encoding) {
    await vscode.workspace.openTextDocument(document.uri, { encoding });
  }
}

/** VS Code would open the closed files of an edit as UTF-8, and save them so. */
export async function claimFilesOf(edit: vscode.WorkspaceEdit | null | undefined): Promise<void> {
  for (const [uri] of edit?.entries() ?? []) {
    if (fs.existsSync(uri.fsPath)) {
      await claim(await vscode.workspace.openTextDocument(uri));
    }
  }
}
