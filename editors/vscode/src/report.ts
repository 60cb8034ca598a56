import * as path from "node:path";
import * as vscode from "vscode";

const panels = new Map<string, vscode.WebviewPanel>();

/**
 * Shows an HTML report beside the module. A browser could not open it where the workspace is
 * remote. The page has a content security policy of its own, under which it loads nothing.
 */
export async function showReport(page: vscode.Uri): Promise<void> {
  const html = Buffer.from(await vscode.workspace.fs.readFile(page)).toString(
    "utf8",
  );
  const panel = panels.get(page.path) ?? createPanel(page);
  panel.title = title(page.path);
  panel.webview.html = html;
  panel.reveal();
}

/** A report stays as it was made, so after an edit its tab says so. */
export function markReportsOld(): void {
  for (const [page, panel] of panels) {
    panel.title = `${title(page)} (before an edit)`;
  }
}

function title(page: string): string {
  return `Report: ${path.basename(page, ".html")}`;
}

function createPanel(page: vscode.Uri): vscode.WebviewPanel {
  const panel = vscode.window.createWebviewPanel(
    "induct.report",
    title(page.path),
    vscode.ViewColumn.Beside,
    { enableScripts: true, enableFindWidget: true, localResourceRoots: [] },
  );
  panels.set(page.path, panel);
  panel.onDidDispose(() => panels.delete(page.path));
  return panel;
}
