// Starts Rawsmith's language server once a raw file is open, or the open folder is a mod.

import * as fs from "node:fs";
import * as path from "node:path";
import * as vscode from "vscode";
import { LanguageClient, type Middleware } from "vscode-languageclient/node";
import { claim, claimFilesOf, LANGUAGE } from "./claims";
import { findProgram, serverCommand } from "./program";
import { isRawFile } from "./rawFiles";

let client: LanguageClient | undefined;
let output: vscode.OutputChannel | undefined;
let wanted = false;
let restarts = Promise.resolve();

const middleware: Middleware = {
  async provideRenameEdits(document, position, name, token, next) {
    const edit = await next(document, position, name, token);
    await claimFilesOf(edit);
    return edit;
  },
  async provideCodeActions(document, range, context, token, next) {
    const actions = await next(document, range, context, token);
    for (const action of actions ?? []) {
      await claimFilesOf(action instanceof vscode.CodeAction ? action.edit : undefined);
    }
    return actions;
  },
};

export function activate(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(opened),
    vscode.commands.registerCommand("rawsmith.restart", restart),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (wanted && change.affectsConfiguration("rawsmith")) {
        await restart();
      }
    }),
  );
  vscode.workspace.textDocuments.forEach(opened);
  if (vscode.workspace.workspaceFolders?.some((folder) => isRawFile(path.join(folder.uri.fsPath, "info.txt")))) {
    void restart();
  }
}

export async function deactivate(): Promise<void> {
  await stop();
}

async function opened(document: vscode.TextDocument): Promise<void> {
  await claim(document);
  if (document.languageId === LANGUAGE && !wanted) {
    await restart();
  }
}

function restart(): Promise<void> {
  wanted = true;
  // The client shows why a start failed, and the next restart must still run.
  restarts = restarts.then(stop).then(start).catch(console.error);
  return restarts;
}

async function stop(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.stop().catch(console.error);
  }
}

async function start(): Promise<void> {
  const settings = vscode.workspace.getConfiguration("rawsmith");
  const named = settings.get("program", "");
  const program = findProgram(named, { platform: process.platform, env: process.env, isFile });
  if (program === undefined) {
    void offerSettings(
      named
        ? `There is no program at ${named}. The setting rawsmith.program takes a full path.`
        : "Rawsmith was not found. Install it, or give its place in the setting rawsmith.program.",
    );
    return;
  }
  const { command, args, shell } = serverCommand(program, settings.get("game", ""), process.platform);
  output ??= vscode.window.createOutputChannel("Rawsmith");
  client = new LanguageClient(
    "rawsmith",
    "Rawsmith",
    { command, args, options: { shell, cwd: path.dirname(program) } },
    { documentSelector: [{ scheme: "file", language: LANGUAGE }], middleware, outputChannel: output },
  );
  await client.start();
}

function isFile(file: string): boolean {
  try {
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

async function offerSettings(message: string): Promise<void> {
  if (await vscode.window.showErrorMessage(message, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "rawsmith");
  }
}
