import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  type Executable,
  type LanguageClientOptions,
} from "vscode-languageclient/node";
import { markReportsOld, showReport } from "./report";

const INPUTS = { scheme: "file", pattern: "**/*.{tla,cfg}" };

let client: LanguageClient | undefined;

export async function activate(
  context: vscode.ExtensionContext,
): Promise<void> {
  const output = vscode.window.createOutputChannel("induct");
  let restarted = Promise.resolve();
  const restart = (): Promise<void> =>
    (restarted = restarted.then(deactivate).then(() => start(output)));
  context.subscriptions.push(
    output,
    vscode.commands.registerCommand("induct.restart", restart),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (
        contentChanges.length > 0 &&
        vscode.languages.match(INPUTS, document) > 0
      ) {
        markReportsOld();
      }
    }),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("induct.path")) {
        await restart();
      } else if (change.affectsConfiguration("induct") && client?.isRunning()) {
        await client.sendNotification(DidChangeConfigurationNotification.type, {
          settings: { induct: settings() },
        });
      }
    }),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  // A server that has failed cannot be stopped, and need not be.
  await running?.dispose().catch(() => undefined);
}

async function start(output: vscode.OutputChannel): Promise<void> {
  const launcher = settings().get("path", "induct");
  const options: LanguageClientOptions = {
    documentSelector: [INPUTS],
    outputChannel: output,
    initializationOptions: settings,
    middleware: {
      window: {
        showDocument: async ({ uri }) => {
          await showReport(vscode.Uri.parse(uri));
          return { success: true };
        },
      },
    },
  };
  client = new LanguageClient("induct", server(launcher), options);
  try {
    await client.start();
  } catch {
    void explainFailure(launcher);
  }
}

function settings(): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration("induct");
}

/** On Windows the launcher is a batch file, which only a shell can run. */
function server(launcher: string): Executable {
  const shell = process.platform === "win32";
  const command = shell && launcher.includes(" ") ? `"${launcher}"` : launcher;
  return { command, args: ["lsp"], options: { shell } };
}

async function explainFailure(launcher: string): Promise<void> {
  const choice = await vscode.window.showErrorMessage(
    `Cannot start "${launcher} lsp". Put induct on the PATH, or set induct.path.`,
    "Open the setting",
  );
  if (choice !== undefined) {
    await vscode.commands.executeCommand(
      "workbench.action.openSettings",
      "induct.path",
    );
  }
}
