// Paths here have forward slashes and none at the end, so the top of a disk is "" or "C:".

export function parentOf(path: string): string | undefined {
  const slash = path.lastIndexOf('/');
  return slash < 0 ? undefined : path.slice(0, slash);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Whether the path is the folder, or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

/** For a path within the folder. */
export function relativeTo(folder: string, path: string): string {
  return path.slice(folder.length + 1);
}
