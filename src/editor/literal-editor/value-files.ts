// The values that are being edited, as files that exist only in memory.
import * as vscode from 'vscode';
import { decode, encode, UTF_8 } from '../../core/charsets/code-pages';
import { TransformError } from '../../core/text/transform-error';
import { plain, showInformation, showStatus } from '../messages';
import { AsTyped } from './as-typed';
import type { FollowedLiteral } from './followed-literal';

export const SCHEME = 'stringsmith-literal';

/** Makes VS Code read and write the file as UTF-8, whatever `files.encoding` says. */
const BOM = '\ufeff';

interface ValueFile {
  uri: vscode.Uri;
  literal: FollowedLiteral;
  asTyped: AsTyped;
  /** Saving tidied the editor's text, or the value now shows in another way. */
  isStale?: boolean;
  mtime: number;
}

export class ValueFiles implements vscode.FileSystemProvider {
  private readonly changes = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  readonly onDidChangeFile: vscode.Event<vscode.FileChangeEvent[]> = this.changes.event;
  private readonly files = new Map<string, ValueFile>();

  all(): ValueFile[] {
    return [...this.files.values()];
  }

  at({ scheme, path }: vscode.Uri): ValueFile | undefined {
    return scheme === SCHEME ? this.files.get(path) : undefined;
  }

  add(literal: FollowedLiteral, name: string): vscode.Uri {
    // An editor that VS Code restores after a reload must not meet another literal at its address.
    const folder = Math.random().toString(36).slice(2, 10);
    const uri = vscode.Uri.from({ scheme: SCHEME, path: `/${folder}/${name}` });
    this.files.set(uri.path, { uri, literal, asTyped: new AsTyped(), mtime: Date.now() });
    return uri;
  }

  forget(uri: vscode.Uri): void {
    this.files.delete(uri.path);
  }

  stat(uri: vscode.Uri): vscode.FileStat {
    if (/^\/\w*\/?$/.test(uri.path))
      return { type: vscode.FileType.Directory, ctime: 0, mtime: 0, size: 0 };
    const file = this.at(uri);
    if (!file) throw vscode.FileSystemError.FileNotFound(uri);
    // VS Code takes a change of size for a conflict with another writer, and there is none.
    return { type: vscode.FileType.File, ctime: 0, mtime: file.mtime, size: 0 };
  }

  readFile(uri: vscode.Uri): Uint8Array {
    const literal = this.at(uri)?.literal;
    if (!literal) throw vscode.FileSystemError.FileNotFound(uri);
    return encode(BOM + literal.plainText, UTF_8);
  }

  /** VS Code shows why a save failed, and leaves the text in its editor, unsaved. */
  async writeFile(uri: vscode.Uri, content: Uint8Array): Promise<void> {
    try {
      const file = this.at(uri);
      if (!file) throw new TransformError('This editor is no longer tied to a literal.');
      const saving = decode(content, UTF_8)
        .replace(/^\ufeff/, '')
        .replaceAll('\r\n', '\n');
      const text = file.asTyped.textFor(saving, file.literal.plainText);
      const notes = await file.literal.write(text);
      file.isStale = file.literal.plainText !== saving;
      file.mtime++;
      showStatus(`The literal in ${file.literal.fileName} has this value.`);
      if (notes.length > 0) void showInformation(notes.join(' '));
    } catch (error) {
      if (!(error instanceof TransformError)) throw error;
      throw vscode.FileSystemError.Unavailable(
        plain(`${error.message} Your text is still in this editor.`),
      );
    }
  }

  /** Has VS Code read the value again, if its editor now shows something else. */
  noteSaved(uri: vscode.Uri): void {
    const file = this.at(uri);
    if (!file?.isStale) return;
    file.mtime++;
    this.changes.fire([{ type: vscode.FileChangeType.Changed, uri }]);
  }

  watch(): vscode.Disposable {
    return vscode.Disposable.from();
  }

  readDirectory(): [] {
    return [];
  }

  readonly createDirectory = refuse;
  readonly delete = refuse;
  readonly rename = refuse;
}

function refuse(uri: vscode.Uri): never {
  throw vscode.FileSystemError.NoPermissions(uri);
}
